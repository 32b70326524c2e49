import { FENCE, HEADING, type Mark, marks } from './marks.js';

// Reads the part of Markdown that a form needs. What it does not know, such as HTML or a table, stays text.

export type Span =
  | string
  | { kind: 'code'; text: string }
  | { kind: 'emphasis' | 'strong'; spans: Span[] }
  | { kind: 'link'; href: string; spans: Span[] };

export type Block =
  | { kind: 'paragraph' | 'heading'; spans: Span[] }
  | { kind: 'code'; text: string }
  | { kind: 'list'; start: number | undefined; items: Block[][] };

const SAFE_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];
const ITEM = /^( *)(?:[-*+]|(\d{1,9})[.)]) +/;
/** Lists that are nested more deeply stay text. */
const DEEPEST_LIST = 8;

/** The address is read as a browser reads it, so no spelling of a scheme gets past. A relative one takes the base's. */
function isSafe(href: string): boolean {
  const base = 'https://example.invalid';
  return !!href && URL.canParse(href, base) && SAFE_SCHEMES.includes(new URL(href, base).protocol);
}

function spansOfMark({ escaped, code, address, label, href, mark, stressed }: Mark, isInLink: boolean): Span[] {
  if (escaped) return [escaped];
  if (code) return [{ kind: 'code', text: code }];
  if (mark) {
    const spans = parseSpans(stressed!, isInLink);
    const inner: Span[] = mark.length > 1 ? [{ kind: 'strong', spans }] : spans;
    return mark.length === 2 ? inner : [{ kind: 'emphasis', spans: inner }];
  }
  const spans = address ? [address] : parseSpans(label!, true);
  const target = address ?? href!;
  return isSafe(target) && !isInLink ? [{ kind: 'link', href: target, spans }] : spans;
}

/** The content of one paragraph, or of a title. */
export function parseSpans(text: string, isInLink = false): Span[] {
  const spans: Span[] = [];
  let end = 0;
  for (const { 0: whole, index, groups } of text.matchAll(marks())) {
    spans.push(text.slice(end, index), ...spansOfMark(groups!, isInLink));
    end = index + whole.length;
  }
  return [...spans, text.slice(end)].filter(Boolean);
}

const indentOf = (line: string): number => line.search(/\S|$/);
const isHeading = (line: string): boolean => line.search(HEADING) === 0;

/** The lines of a text, which are taken from the top. */
class BlockReader {
  #at = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly depth: number,
  ) {}

  readAll(): Block[] {
    const blocks: Block[] = [];
    while (this.#skipBlankLines()) blocks.push(this.#readBlock(this.lines[this.#at]!));
    return blocks;
  }

  /** Says whether any line is left. */
  #skipBlankLines(): boolean {
    this.#takeWhile((line) => !line.trim());
    return this.#at < this.lines.length;
  }

  #takeWhile(test: (line: string, before: string) => boolean): string[] {
    const { lines } = this;
    const start = this.#at;
    while (this.#at < lines.length && test(lines[this.#at]!, lines[this.#at - 1] ?? '')) this.#at++;
    return lines.slice(start, this.#at);
  }

  #itemOf(line: string): RegExpExecArray | null {
    return this.depth < DEEPEST_LIST ? ITEM.exec(line) : null;
  }

  #goesOnWithText(line: string): boolean {
    return !!line.trim() && !this.#itemOf(line) && !isHeading(line) && !FENCE.test(line);
  }

  #readBlock(line: string): Block {
    const item = this.#itemOf(line);
    if (item) return this.#readList(item[2]);
    this.#at++;
    if (isHeading(line)) return { kind: 'heading', spans: parseSpans(line.replace(HEADING, '')) };
    if (FENCE.test(line)) {
      const text = this.#takeWhile((next) => !FENCE.test(next)).join('\n');
      this.#at++;
      return { kind: 'code', text };
    }
    const lines = [line, ...this.#takeWhile((next) => this.#goesOnWithText(next))];
    return { kind: 'paragraph', spans: parseSpans(lines.map((one) => one.trim()).join('\n')) };
  }

  #readList(firstNumber: string | undefined): Block {
    const items: Block[][] = [];
    while (this.#skipBlankLines()) {
      const item = this.#itemOf(this.lines[this.#at]!);
      if (!item || !item[2] !== !firstNumber) break;
      const [{ length: width }, indent] = item;
      const first = this.lines[this.#at++]!.slice(width);
      const rest = this.#takeWhile(
        (line, before) =>
          !line.trim() || indentOf(line) > indent!.length + 1 || (!!before.trim() && this.#goesOnWithText(line)),
      );
      const lines = [first, ...rest.map((line) => line.slice(Math.min(width, indentOf(line))))];
      items.push(new BlockReader(lines, this.depth + 1).readAll());
    }
    return { kind: 'list', start: firstNumber ? Number(firstNumber) : undefined, items };
  }
}

/** The paragraphs, headings, lists and code of a description or a note. */
export function parseBlocks(source: string): Block[] {
  return new BlockReader(source.replaceAll('\t', '  ').split(/\r\n?|\n/), 0).readAll();
}
