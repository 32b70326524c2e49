// Draws views with no DOM: a small walker over Lit's template results, which gives a tree of plain objects.
import { nothing } from 'lit';
import { getDirectiveClass, isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { isSet } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { children } from '../../templates/children.js';
import { attributes } from '../../templates/control.js';

export class Drawn {
  readonly attributes: Record<string, string> = {};
  /** What was bound with a dot, such as `.value`. */
  readonly properties: Record<string, unknown> = {};
  readonly children: (Drawn | string)[] = [];

  constructor(readonly tag: string) {}

  /** All elements inside it, in document order. */
  get all(): Drawn[] {
    return this.children.flatMap((child) => (typeof child === 'string' ? [] : [child, ...child.all]));
  }

  get text(): string {
    return this.#rawText.replace(/\s+/g, ' ').trim();
  }

  get #rawText(): string {
    return this.children.map((child) => (typeof child === 'string' ? child : child.#rawText)).join('');
  }

  /** The elements inside it that have an attribute, or that have it with a certain value. */
  having(name: string, value?: string): Drawn[] {
    return this.all.filter(({ attributes: own }) => name in own && (value === undefined || own[name] === value));
  }

  tagged(tag: string): Drawn[] {
    return this.all.filter((one) => one.tag === tag);
  }
}

/** What stands for an expression in a template's text. */
const MARK = '\0';
const TOKEN = /<\/[\w-]+\s*>|<([\w-]+)((?:"[^"]*"|[^">])*)>|\0|[^<\0]+/g;
const ATTRIBUTE = /([^\s=/]+)(?:=(?:"([^"]*)"|(\S+)))?/g;

/** The arguments of a call of a directive, if the value is one of the same directive as the sample. */
function argumentsOf(value: unknown, sample: unknown): unknown[] | undefined {
  const isSame = isDirectiveResult(value) && getDirectiveClass(value) === getDirectiveClass(sample);
  return isSame ? (value as unknown as { values: unknown[] }).values : undefined;
}

function setAll(element: Drawn, given: object): void {
  for (const [name, value] of Object.entries(given)) {
    if (!isSet(value) || (name === 'class' && !value)) continue;
    const before = name === 'class' ? (element.attributes.class ?? '') : '';
    element.attributes[name] = value === true ? '' : `${before} ${value}`.trim();
  }
}

async function drawAttributes(element: Drawn, source: string, values: unknown[]): Promise<void> {
  for (const [, name = '', quoted, bare] of source.matchAll(ATTRIBUTE)) {
    const text = quoted ?? bare ?? '';
    if (name === MARK) {
      const directive = values.shift();
      const [given] = argumentsOf(directive, attributes({})) ?? [];
      if (given) setAll(element, given);
      else await drawInto(element, argumentsOf(directive, children([])) ?? directive);
    } else if (text === MARK) {
      const given = values.shift();
      const [value] = argumentsOf(given, live('')) ?? [given];
      if (name === '.textContent') element.children.push(`${value}`);
      else if (name.startsWith('.')) element.properties[name.slice(1)] = value;
      else if (name.startsWith('?')) setAll(element, { [name.slice(1)]: !!value });
      else if (!name.startsWith('@') && value !== nothing) element.attributes[name] = `${value ?? ''}`;
    } else {
      element.attributes[name] = text.replaceAll(MARK, () => `${values.shift()}`);
    }
  }
}

async function drawTemplate(parent: Drawn, strings: readonly string[], values: unknown[]): Promise<void> {
  const open = [parent];
  for (const [token, tag, source = ''] of strings.join(MARK).matchAll(TOKEN)) {
    const current = open.at(-1)!;
    if (tag) {
      const element = new Drawn(tag);
      current.children.push(element);
      await drawAttributes(element, source, values);
      if (!source.endsWith('/')) open.push(element);
    } else if (token.startsWith('</')) open.pop();
    else if (token === MARK) await drawInto(current, values.shift());
    else current.children.push(token);
  }
  if (open.length !== 1) throw new Error(`The tags of this template do not match: ${strings.join('…')}`);
}

async function drawField(parent: Drawn, view: WidgetView): Promise<void> {
  await view.load();
  view.prepare();
  const element = new Drawn(view.widget.tag);
  setAll(element, view.tagAttributes);
  parent.children.push(element);
  await drawInto(element, view.render());
}

async function drawInto(parent: Drawn, value: unknown): Promise<void> {
  const guarded = argumentsOf(value, guard([], String)) as [unknown, () => unknown] | undefined;
  const repeated = argumentsOf(value, repeat([], String)) as [unknown[], unknown, () => unknown] | undefined;
  if (value === nothing || value === undefined || value === null) return;
  if (guarded) await drawInto(parent, guarded[1]());
  else if (repeated) await drawInto(parent, repeated[0].map(repeated[2]));
  else if (Array.isArray(value)) for (const part of value) await drawInto(parent, part);
  else if (isTemplateResult(value) && 'strings' in value) await drawTemplate(parent, value.strings, [...value.values]);
  else if (value instanceof WidgetView) await drawField(parent, value);
  else if (typeof value === 'object' || typeof value === 'function') throw new Error(`Cannot draw ${String(value)}.`);
  else parent.children.push(String(value));
}

/** Draws a template's result or a field's view, inside a root that has no tag. */
export async function draw(value: unknown): Promise<Drawn> {
  const root = new Drawn('');
  await drawInto(root, value);
  return root;
}
