import { isContent } from 'limone-forms';

const WIDTH = 56;

function bracketed(open: string, parts: string[], close: string, indent: string): string {
  const line =
    open.endsWith('{') && parts.length ? `${open} ${parts.join(', ')} ${close}` : open + parts.join(', ') + close;
  if (indent.length + line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${parts.map((part) => `${indent}  ${part},\n`).join('')}${indent}${close}`;
}

/** A value much as source code would write it, so that its type shows: JSON would make text of dates, and lose sets. */
export function print(value: unknown, indent = ''): string {
  const inner = (member: unknown): string => print(member, `${indent}  `);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return value.description!.replace(/.*\./, '');
  if (typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return bracketed('[', value.map(inner), ']', indent);
  if (value instanceof Set) return bracketed('new Set([', [...value].map(inner), '])', indent);
  if (value instanceof Blob) return `Blob(${value.size})`;
  if (isContent(value)) return `new ${value.constructor.name}(${print(value.appstruct(), indent)})`;
  if (Symbol.toStringTag in value) return `${`${value[Symbol.toStringTag]}`.replace('Temporal.', '')}("${value}")`;
  const key = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name));
  const entries = Object.entries(value).map(([name, member]) => `${key(name)}: ${inner(member)}`);
  return bracketed('{', entries, '}', indent);
}
