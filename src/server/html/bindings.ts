import { type PartInfo, PartType } from 'lit/directive.js';

/** What an expression in a start tag writes: an attribute with or without a value, the content, or by a directive any. */
export type Effect = 'attribute' | 'flag' | 'text' | 'html' | 'directive';

export interface Binding {
  readonly kind: 'binding';
  readonly effect: Effect;
  /** The attribute's name. */
  readonly name: string;
  /** The position of its first expression among the template's values. */
  readonly index: number;
  /** The HTML around its expressions, unless it is one expression alone. */
  readonly strings: readonly string[] | undefined;
  /** What a directive is told of its place. */
  readonly part: PartInfo;
}

const FLAGS = /^(checked|selected|disabled|hidden|readOnly|required|multiple|open|autofocus|inert)$/;
const TEXTS = /^(value|id|name|type|title|placeholder|lang|dir|role|min|max|step|rows|cols|size|href|src|alt)$/;

/** A strict Content-Security-Policy forbids inline styles and handlers. */
export const isInline = (name: string): boolean => /^(style$|on)/i.test(name);

/** Only a property that HTML has a way to say is written. */
function effectOfProperty(name: string): [Effect, name: string] | undefined {
  if (name === 'textContent' || name === 'innerText') return ['text', ''];
  if (name === 'innerHTML') return ['html', ''];
  if (name === 'className' || name === 'htmlFor') return ['attribute', name === 'htmlFor' ? 'for' : 'class'];
  if (FLAGS.test(name)) return ['flag', name.toLowerCase()];
  return TEXTS.test(name) ? ['attribute', name] : undefined;
}

const PREFIXED: Readonly<Record<string, PartInfo['type']>> = {
  '.': PartType.PROPERTY,
  '?': PartType.BOOLEAN_ATTRIBUTE,
  '@': PartType.EVENT,
};

/** The binding for `key=…`, or with no key for a directive on the element. There is none if it writes nothing. */
export function bindingOf(tagName: string, key: string, index: number, strings?: string[]): Binding | undefined {
  const type = key ? (PREFIXED[key[0]!] ?? PartType.ATTRIBUTE) : PartType.ELEMENT;
  const given = type === PartType.ATTRIBUTE ? key : key.slice(1);
  let effect: Effect | undefined;
  let name = given;
  if (type === PartType.ELEMENT) effect = 'directive';
  else if (type === PartType.PROPERTY) [effect, name = ''] = effectOfProperty(given) ?? [];
  else if (type !== PartType.EVENT && !isInline(name)) effect = type === PartType.ATTRIBUTE ? 'attribute' : 'flag';
  const part = { type, name: given, strings, tagName } as PartInfo;
  return effect && { kind: 'binding', effect, name, index, strings, part };
}
