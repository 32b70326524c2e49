import { decodeUnicode } from '../../i18n/decode-unicode.js';
import { SchemaDocumentError } from './format.js';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Engines word their syntax errors differently, some with no position, and all let a second key replace the first. */
function checkSyntax(text: string): void {
  let at = 0;

  function fail(problem: string, place = at): never {
    const lines = text.slice(0, place).split(/\r\n?|\n/);
    const column = [...lines.at(-1)!].length + 1;
    throw new SchemaDocumentError(`Invalid JSON at line ${lines.length}, column ${column}: ${problem}.`);
  }

  function expected(what: string): never {
    const code = text.codePointAt(at);
    if (code === undefined) fail(`expected ${what}, but the text ends`);
    const character = String.fromCodePoint(code);
    // Spaces and marks that cannot be seen are named by their number.
    const found = /[\p{C}\p{Z}]/u.test(character)
      ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
      : JSON.stringify(character);
    fail(`expected ${what}, found ${found}${character === '/' ? ' (JSON has no comments)' : ''}`);
  }

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const matches = pattern.test(text);
    if (matches) at = pattern.lastIndex;
    return matches;
  }

  function take(mark: string): boolean {
    skip(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function skipString(): boolean {
    if (!take('"')) return false;
    do skip(UNESCAPED);
    while (skip(ESCAPE));
    if (text[at] === '\\') fail('unknown escape (a backslash is written \\\\)');
    if (text[at] !== '"') expected('a closing quote');
    at++;
    return true;
  }

  // The keys of each open object, and `null` for each open array. With no recursion, depth cannot overflow the stack.
  const open: (Set<string> | null)[] = [];
  for (;;) {
    const keys = open.at(-1);
    if (keys) {
      skip(SPACE);
      const start = at;
      if (!skipString()) expected('a key in double quotes');
      const key = JSON.parse(text.slice(start, at)) as string;
      if (keys.has(key)) fail(`the key ${JSON.stringify(key.slice(0, 100))} is given twice`, start);
      keys.add(key);
      if (!take(':')) expected('":"');
    }
    if (take('{')) {
      if (!take('}')) {
        open.push(new Set());
        continue;
      }
    } else if (take('[')) {
      if (!take(']')) {
        open.push(null);
        continue;
      }
    } else if (!skipString() && !skip(SCALAR)) expected('a value');
    while (open.length && !take(',')) {
      const end = open.pop() ? '}' : ']';
      if (!take(end)) expected(`"," or "${end}"`);
    }
    if (!open.length) break;
  }
  skip(SPACE);
  if (at < text.length) expected('the end of the text');
}

/** Reads JSON from text, or from bytes in UTF-8 or UTF-16. An error gives the line and column. */
export function parseDocument(source: string | Uint8Array): unknown {
  const text = (typeof source === 'string' ? source : decodeUnicode(source))?.replace(/^\ufeff+/, '');
  if (text === undefined) throw new SchemaDocumentError('The file is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  checkSyntax(text);
  return JSON.parse(text);
}
