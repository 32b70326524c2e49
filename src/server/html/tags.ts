import { noChange, nothing } from 'lit';
import { type Attributes, isSet } from '../../form/widget/attributes.js';
import type { Binding, StartTag } from './compile.js';
import { attributesIn, childrenIn, resolve } from './directives.js';
import { escapeHtml, Verbatim } from './escape.js';

/** The attributes of a tag that is about to be written. The value of a text area or a select is among them. */
export type TagAttributes = Record<string, Attributes[string] | Verbatim>;

/** A start tag with its expressions worked out. */
export interface Tag {
  attributes: TagAttributes;
  /** What a property or a directive puts inside the element. */
  content: unknown;
}

const FLAGS = /^(checked|selected|disabled|hidden|readOnly|required|multiple|open|autofocus|inert)$/;
const TEXTS = /^(value|id|name|type|title|placeholder|lang|dir|role|min|max|step|rows|cols|size|href|src|alt)$/;
const RENAMED: Readonly<Record<string, string>> = { className: 'class', htmlFor: 'for' };

export const isNothing = (value: unknown): boolean => value === nothing || value === noChange;

/** The value of a binding. Text with several parts is joined, and is nothing if one of them is. */
function valueOf(binding: Binding, tagName: string, values: readonly unknown[]): unknown {
  const { strings, index } = binding;
  if (!strings) return resolve(values[index], binding, tagName);
  let html = strings[0]!;
  for (let pos = 1; pos < strings.length; pos++) {
    const part = resolve(values[index + pos - 1], binding, tagName);
    if (isNothing(part)) return nothing;
    html += escapeHtml(String(part ?? '')) + strings[pos]!;
  }
  return html.includes('&') ? new Verbatim(html) : html;
}

function asText(value: unknown): string | Verbatim | undefined {
  if (isNothing(value)) return undefined;
  return value instanceof Verbatim ? value : String(value ?? '');
}

/** Only a property that HTML has a way to say is written. */
function setProperty(tag: Tag, name: string, value: unknown): void {
  if (name === 'textContent' || name === 'innerText') tag.content = asText(value);
  else if (name === 'innerHTML') tag.content = new Verbatim(`${asText(value) ?? ''}`);
  else if (FLAGS.test(name)) tag.attributes[name.toLowerCase()] = !!value && !isNothing(value);
  else if (TEXTS.test(name) || name in RENAMED) tag.attributes[RENAMED[name] ?? name] = asText(value);
}

function spread({ attributes }: Tag, given: Attributes): void {
  for (const name in given) {
    const value = given[name];
    if (value === undefined) continue;
    if (name !== 'class') attributes[name] = value;
    else if (value) attributes.class = attributes.class ? joinClasses(attributes.class, `${value}`) : value;
  }
}

function joinClasses(own: NonNullable<TagAttributes[string]>, added: string): string | Verbatim {
  return own instanceof Verbatim ? new Verbatim(`${own} ${escapeHtml(added)}`) : `${own} ${added}`;
}

/** Works out a start tag as Lit would for an element: first what is fixed, and then each binding in turn. */
export function evaluate({ name, fixed, bindings }: StartTag, values: readonly unknown[]): Tag {
  const tag: Tag = { attributes: { ...fixed }, content: undefined };
  for (const binding of bindings) {
    if (binding.kind === 'element') {
      const given = attributesIn(values[binding.index]);
      if (given) spread(tag, given);
      else tag.content ??= childrenIn(values[binding.index]);
      continue;
    }
    const value = valueOf(binding, name, values);
    if (binding.kind === 'attribute') tag.attributes[binding.name] = asText(value);
    else if (binding.kind === 'boolean') tag.attributes[binding.name] = !!value && !isNothing(value);
    else setProperty(tag, binding.name, value);
  }
  return tag;
}

const MOST_NAMES = 1000;
const allowedNames = /* @__PURE__ */ new Map<string, boolean>();

/** A strict Content-Security-Policy forbids inline styles and handlers. */
function isAllowed(name: string): boolean {
  let allowed = allowedNames.get(name);
  if (allowed !== undefined) return allowed;
  if (!/^[^\s"'<>/=\0]+$/.test(name)) throw new TypeError(`"${name}" cannot be the name of an attribute.`);
  allowed = !/^(style$|on)/i.test(name);
  if (allowedNames.size < MOST_NAMES) allowedNames.set(name, allowed);
  return allowed;
}

/** The attributes as they stand in a tag, each after a space. */
export function writeAttributes(attributes: Readonly<TagAttributes>): string {
  let html = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value instanceof Verbatim) html += isAllowed(name) ? ` ${name}="${value.html}"` : '';
    else if (isSet(value) && isAllowed(name))
      html += value === true ? ` ${name}` : ` ${name}="${escapeHtml(`${value}`)}"`;
  }
  return html;
}
