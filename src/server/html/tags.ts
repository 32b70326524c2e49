import { noChange, nothing } from 'lit';
import type { Attributes } from '../../form/widget/attributes.js';
import type { Binding } from './bindings.js';
import type { StartTag } from './compile.js';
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

export const isNothing = (value: unknown): boolean => value === nothing || value === noChange;

/** The value of a binding. Text with several parts is joined, and is nothing if one of them is. */
function evaluateBinding({ strings, index, part }: Binding, values: readonly unknown[]): unknown {
  if (!strings) return resolve(values[index], part);
  let html = strings[0]!;
  for (let pos = 1; pos < strings.length; pos++) {
    const value = resolve(values[index + pos - 1], part);
    if (isNothing(value)) return nothing;
    html += escapeHtml(String(value ?? '')) + strings[pos]!;
  }
  return html.includes('&') ? new Verbatim(html) : html;
}

/** The same as an attribute or a content has it. */
export function valueOf(binding: Binding, values: readonly unknown[]): TagAttributes[string] {
  const value = evaluateBinding(binding, values);
  if (isNothing(value)) return undefined;
  if (binding.effect === 'flag') return !!value;
  if (binding.effect === 'html') return new Verbatim(String(value ?? ''));
  return typeof value === 'string' || value instanceof Verbatim ? value : String(value ?? '');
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
export function evaluate({ fixed, bindings }: StartTag, values: readonly unknown[]): Tag {
  const tag: Tag = { attributes: {}, content: undefined };
  for (const entry of fixed) tag.attributes[entry[0]] = entry[1];
  for (const binding of bindings) {
    if (binding.effect === 'directive') {
      const given = attributesIn(values[binding.index]);
      if (given) spread(tag, given);
      else tag.content ??= childrenIn(values[binding.index]);
    } else if (binding.name) tag.attributes[binding.name] = valueOf(binding, values);
    else tag.content = valueOf(binding, values);
  }
  return tag;
}

export const asHtml = (value: unknown): string => (value instanceof Verbatim ? value.html : escapeHtml(`${value}`));
