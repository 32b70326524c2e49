import { decodeText } from '../../src/i18n/decode.js';
import { type Message, message } from '../../src/i18n/message.js';
import { tidyText } from './split.js';
import type { TextAreaCsvOptions } from './widget.js';

export interface FileText {
  text: string;
  /** The encoding, if it had to be guessed. */
  guess?: string;
}

/** The text of a file that a spreadsheet saved, or why there is none. */
export async function readFile(
  file: Pick<File, 'name' | 'size' | 'arrayBuffer'>,
  locale: string,
  options: TextAreaCsvOptions = {},
): Promise<FileText | Message> {
  const { name, size } = file;
  const { encoding, maxSize = 10_000_000 } = options;
  if (size > maxSize) return message('Too large: the limit "${limit}" is ${max}', { limit: 'maxSize', max: maxSize });
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return message('${name} could not be read', { name });
  const bytes = new Uint8Array(buffer);
  const decoded = decodeText(bytes, { locale, encoding });
  const text = tidyText(decoded.text);
  // Workbooks are ZIP archives or compound files, and some programs call a web page or XML a workbook.
  const isWorkbook = /^(80,75,3,4|208,207,17,224)$/.test(`${bytes.subarray(0, 4)}`);
  if (isWorkbook || /[\0-\x08]|^(%PDF|<\?xml|<html|<!doctype)/i.test(text))
    return message('${name} is not a CSV file. Save it as CSV, or paste its cells', { name });
  if (!text.trim()) return message('${name} is empty', { name });
  return { text, guess: decoded.guessed ? decoded.encoding : undefined };
}
