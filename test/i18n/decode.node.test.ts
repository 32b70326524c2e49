import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, decodeUnicode } from '../../src/i18n/decode.js';
import { fuzz } from '../support/fuzz.js';
import { anyLocale } from './typed-support.js';

/** The platform encodes only UTF-8, so this looks each character up among all that the encoding decodes. */
function encode(text: string, encoding: string) {
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  const add = (...bytes: number[]) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) add(byte);
  if ([...text].some((character) => !table.has(character))) {
    for (let pair = 0x8140; pair < 0xff00; pair++) add(pair >> 8, pair & 255);
  }
  return Uint8Array.from([...text].flatMap((character) => table.get(character)!));
}

describe('Unicode', () => {
  const text = '1\tZoë\t山田一郎 😀\r\n';
  const forms = (text: string) => ({
    'utf-8': Buffer.from(text),
    'utf-16le': Buffer.from(text, 'utf16le'),
    'utf-16be': Buffer.from(text, 'utf16le').swap16(),
  });

  it.each(['', '\ufeff'])('is read with the mark %j', (mark) => {
    for (const [encoding, bytes] of Object.entries(forms(mark + text))) {
      expect(decodeText(bytes, { locale: 'ru' })).toEqual({ text, encoding, guessed: false });
      expect(decodeUnicode(bytes)).toBe(text);
    }
  });

  it('includes an empty file, and no code page', () => {
    expect(decodeUnicode(new Uint8Array())).toBe('');
    expect(decodeUnicode(Uint8Array.of(0x5a, 0x6f, 0xeb))).toBeUndefined();
  });

  it('stays UTF-8 when cut short, and says that it is unsure', () => {
    const bytes = Buffer.from('Привет мир').subarray(0, -1);
    expect(decodeText(bytes)).toEqual({ text: 'Привет ми\ufffd', encoding: 'utf-8', guessed: true });
  });
});

describe('code pages', () => {
  const plain = [
    ['de', 'windows-1252', 'Zoë;5 €;„Größe“;12 m³;O’Brien\nJosé Müller;São João'],
    ['pl', 'windows-1250', 'Michał Wałęsa;Łódź\nBożena Dąbrowska;Białystok'],
    ['ru', 'windows-1251', 'Иван Петров;Москва\nАнна;Тверь'],
    ['el', 'windows-1253', 'Γιάννης;Αθήνα\nΜαρία;Πάτρα'],
    ['he', 'windows-1255', 'דוד כהן,ירושלים\nמיכל לוי,חיפה'],
    ['ar', 'windows-1256', 'محمد علي;القاهرة\nفاطمة;بيروت'],
    ['ja', 'shift_jis', '山田太郎,東京\nすずき,コーヒー'],
    ['ko', 'euc-kr', '김민수,서울\n이영희,부산'],
    ['zh-CN', 'gbk', '张伟,北京\n王芳,上海'],
    ['zh-TW', 'big5', '陳大文,台北\n林美玲,高雄'],
  ];
  const local = [
    ['cs', 'windows-1250', 'Jiří Dvořák;příští'],
    ['sr-Latn', 'windows-1250', 'Đorđe;Čačak'],
    ['tr', 'windows-1254', 'Işıl;düşüş;küçüğü'],
    ['lt', 'windows-1257', 'Žemaitė;ąžuolas'],
    ['th', 'windows-874', 'สมชาย,กรุงเทพ'],
    ['ja', 'shift_jis', 'ﾔﾏﾀﾞ ﾀﾛｳ,渡邊,齋藤'],
    ['is', 'windows-1252', 'Þórður;þýðing'],
    ['not a tag', 'windows-1252', 'Zoë'],
    ['en', 'macintosh', 'José Müller,Françoise,Köln'],
    ['ru', 'windows-1252', 'José Müller,Françoise,Köln'],
    ['ja', 'windows-1252', 'José Müller,Françoise,Köln'],
  ];

  it.each([...plain, ...local])('%s: reads %s', (locale, encoding, text) => {
    expect(decodeText(encode(text, encoding), { locale })).toEqual({ text, encoding, guessed: true });
  });

  it.each(plain)('knows a file from %s in an English page', (_, encoding, text) => {
    expect(decodeText(encode(text, encoding), { locale: 'en' })).toEqual({ text, encoding, guessed: true });
  });

  it('reads the signs that windows-1252 has and Latin-1 lacks', () => {
    expect(decodeText(Uint8Array.of(0x35, 0x80)).text).toBe('5€');
  });

  it('takes a named encoding, unless a byte order mark says otherwise', () => {
    const options = { encoding: 'cp1251' };
    expect(decodeText(Uint8Array.of(0xff), options)).toEqual({ text: 'я', encoding: 'windows-1251', guessed: false });
    expect(decodeText(Buffer.from('\ufeffя'), options).text).toBe('я');
    expect(() => decodeText(new Uint8Array(), { encoding: 'morse' })).toThrow('unknown encoding "morse"');
  });
});

it('gives text for any bytes, and is sure only of Unicode', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60 }), anyLocale, (bytes, locale) => {
    const { text, guessed } = decodeText(bytes, { locale });
    expect(text).toBeTypeOf('string');
    if (!guessed) expect(text).toBe(decodeUnicode(bytes));
  });
  fc.assert(property, fuzz(500));
});
