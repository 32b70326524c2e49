import { decodeAs, guessCodePage } from './code-pages.js';
import { type Decoded, markedEncoding, readUnicode } from './decode-unicode.js';

export { decodeUnicode } from './decode-unicode.js';

export interface DecodeOptions {
  /** Picks the code page for bytes that are not Unicode. */
  locale?: string;
  /** A label that `TextDecoder` knows. Only a byte order mark overrules it. */
  encoding?: string;
}

export interface DecodedText extends Decoded {
  /** The text may be wrong: its code page was guessed, or broken bytes became U+FFFD. */
  guessed: boolean;
}

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    throw new Error(`decodeText: unknown encoding "${label}". Use a label such as "windows-1252".`, { cause });
  }
}

/** A few broken bytes among many sound sequences are damage to UTF-8, and no sign of a code page. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of decodeAs(bytes, 'utf-8')) {
    if (character > '\x7f') balance += character === '\ufffd' ? -4 : 1;
  }
  return balance > 0;
}

/** Reads a text file in whichever encoding a spreadsheet saved it. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): DecodedText {
  const named = options.encoding ? encodingNamed(options.encoding) : undefined;
  const stated = markedEncoding(bytes) ?? named;
  if (stated) {
    const text = decodeAs(bytes, stated);
    return { text, encoding: stated, guessed: text.includes('\ufffd') };
  }
  const unicode = readUnicode(bytes);
  if (unicode) return { ...unicode, guessed: false };
  const encoding = isDamagedUtf8(bytes) ? 'utf-8' : guessCodePage(bytes, options.locale ?? 'en');
  return { text: decodeAs(bytes, encoding), encoding, guessed: true };
}
