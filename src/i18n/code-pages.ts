import { knownLocale } from './locale.js';

/** The code page that Windows uses, by language for the Latin script and else by script. */
const CODE_PAGES: [encoding: string, users: string][] = [
  ['windows-1250', 'bs cs hr hu pl ro sk sl sq sr tk'],
  ['windows-1251', 'Cyrl'],
  ['windows-1253', 'Grek'],
  ['windows-1254', 'az tr uz'],
  ['windows-1255', 'Hebr'],
  ['windows-1256', 'Arab'],
  ['windows-1257', 'et lt lv'],
  ['windows-1258', 'vi'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Jpan'],
  ['euc-kr', 'Kore'],
  ['gbk', 'Hans'],
  ['big5', 'Hant'],
];

/** What a file from elsewhere may be in. The first wins a tie, so a narrow range of bytes precedes a wider one. */
const CANDIDATES =
  'windows-1252 windows-1250 macintosh shift_jis euc-kr gbk big5 windows-1255 windows-1251 windows-1253 windows-1256';

/** The byte pairs of each double-byte code page that hold its punctuation and everyday characters. */
const COMMON_PAIRS: Record<string, (lead: number, trail: number) => boolean> = {
  shift_jis: (lead) => lead <= 0x83 || (lead >= 0x88 && lead <= 0x98),
  'euc-kr': (lead, trail) => trail > 0xa0 && lead > 0xa0 && (lead <= 0xa3 || (lead >= 0xb0 && lead <= 0xc8)),
  gbk: (lead, trail) => trail > 0xa0 && lead > 0xa0 && (lead <= 0xa3 || (lead >= 0xb0 && lead <= 0xd7)),
  big5: (lead) => lead > 0xa0 && lead <= 0xc6,
};

/** What text shows when it is read in the wrong code page, and hardly ever otherwise. */
const GARBLE = [
  /[\ufffd\x80-\x9f\p{Co}]/gu,
  // A long run of accented letters and signs.
  /(?<![A-Za-z\xc0-\u017f])(?:(?![–—…•])[\xa1-\u02ff\u2010-\u2122]){4,}/g,
  // A sign or a capital inside a word.
  /(?<=\p{L})(?![\0-\x7f\xa0\xad’‘´–—…•·×°®™])[\xa1-\xbf\u02c6-\u02dd\u2010-\u25ff](?=\p{L})/gu,
  /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})/gu,
  // Two scripts in one word.
  /(?<=[a-zß-ÿ])[^\P{L}\p{sc=Latin}µ]|[^\P{L}\p{sc=Latin}µ](?=[a-zß-ÿ])/gu,
  // Final forms inside a word, and letters that do not follow a consonant.
  /ΰ|[ςךםןףץ](?=\p{L})|(?<=[бвгджзклмнпрстфхцчшщ])й|(?<!\p{L})[ыь]/gu,
];

const SAMPLE_BYTES = 16_384;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, some versions of Node read windows-1252 as Latin-1, which has no € or curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function garbleIn(bytes: Uint8Array, encoding: string): number {
  const text = decodeAs(bytes, encoding);
  return GARBLE.reduce((sum, pattern) => sum + (text.match(pattern)?.join('').length ?? 0), 0);
}

function rarePairsIn(bytes: Uint8Array, encoding: string): number {
  const isCommon = COMMON_PAIRS[encoding];
  let rare = 0;
  for (let at = 0; isCommon && at < bytes.length; at++) {
    if (bytes[at]! > 0x7f && !isCommon(bytes[at]!, bytes[++at] ?? 0)) rare++;
  }
  return rare;
}

function codePageOf(locale: string): string {
  const { language, script = 'Latn' } = new Intl.Locale(knownLocale(locale)).maximize();
  const user = script === 'Latn' ? language : script;
  return CODE_PAGES.find(([, users]) => users.split(' ').includes(user))?.[0] ?? 'windows-1252';
}

/** The locale's code page, unless the bytes are garble in it and plainly text in another. */
export function guessCodePage(bytes: Uint8Array, locale: string): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  let best = codePageOf(locale);
  const garble = garbleIn(sample, best);
  if (garble < 2 || garble * 8 < sample.filter((byte) => byte > 0x7f).length) return best;
  let least = garble / 3;
  for (const encoding of CANDIDATES.split(' ')) {
    const score = garbleIn(sample, encoding) + rarePairsIn(sample, encoding);
    if (score < least) [best, least] = [encoding, score];
  }
  return best;
}
