import { jsonLanguage } from '@codemirror/lang-json';

type SyntaxNode = ReturnType<typeof jsonLanguage.parser.parse>['topNode'];

export interface Span {
  from: number;
  to: number;
}

const PUNCTUATION = new Set(['[', ']', ',']);

function memberOf(node: SyntaxNode, step: string, text: string): SyntaxNode | null | undefined {
  if (node.name === 'Object') {
    const nameOf = ({ firstChild }: SyntaxNode): string => JSON.parse(text.slice(firstChild!.from, firstChild!.to));
    return node.getChildren('Property').findLast((property) => nameOf(property) === step)?.lastChild;
  }
  const items: SyntaxNode[] = [];
  for (let item = node.firstChild; item; item = item.nextSibling) if (!PUNCTUATION.has(item.name)) items.push(item);
  return items[Number(step)];
}

/** Where the value at a JSON pointer stands in valid JSON, or else the nearest one around it: its first line. */
export function locatePointer(text: string, pointer: string): Span {
  let node = jsonLanguage.parser.parse(text).topNode.firstChild!;
  for (const step of pointer.split('/').slice(1)) {
    const member = memberOf(node, step.replaceAll('~1', '/').replaceAll('~0', '~'), text);
    if (!member) break;
    node = member;
  }
  const lineEnd = text.indexOf('\n', node.from);
  return { from: node.from, to: lineEnd < 0 ? node.to : Math.min(node.to, lineEnd) };
}

/** Where text stops being JSON. */
export function locateSyntaxError(text: string): Span {
  const cursor = jsonLanguage.parser.parse(text).cursor();
  while (cursor.next()) if (cursor.type.isError) return { from: cursor.from, to: cursor.to };
  return { from: text.length, to: text.length };
}

/** Where valid JSON has a whole number that is too long for `JSON.parse` to keep. */
export function locateRoundedNumber(text: string): Span | undefined {
  const cursor = jsonLanguage.parser.parse(text).cursor();
  while (cursor.next()) {
    const { name, from, to } = cursor;
    const digits = name === 'Number' ? text.slice(from, to) : '';
    if (/^-?\d{16,}$/.test(digits) && `${Number(digits)}` !== digits) return { from, to };
  }
  return undefined;
}
