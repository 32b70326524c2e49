import { type Binding, bindingOf, isInline } from './bindings.js';
import { Verbatim } from './escape.js';

// Finds where a template's expressions stand. That is done once for each template in the source, however often it is drawn.

/** A start tag whose attributes are gathered before they are written, so that a directive or the host can change them. */
export interface StartTag {
  readonly kind: 'tag';
  readonly name: string;
  readonly fixed: readonly (readonly [name: string, value: string | true | Verbatim])[];
  readonly bindings: readonly Binding[];
  /** The HTML before its attributes and after them. */
  readonly start: string;
  readonly end: string;
}

/** HTML that never changes, or what has to be worked out at each drawing. */
export type Step =
  | string
  | StartTag
  | Binding
  | { readonly kind: 'child'; readonly index: number }
  | { readonly kind: 'text'; readonly index: number; readonly element: string }
  | { readonly kind: 'endOfSelect' };

/** Stands for an expression. */
const HOLE = '\0';
const MARKUP = /<!--[^]*?(?:-->|$)|<\/select\s*>|<([a-z][^\s/>\0]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>|<\/?\0|\0/gi;
const ATTRIBUTE = /(\0|[^\s"'=/\0]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const HOLDS_ONLY_TEXT = /^(script|style|textarea|title)$/;

/** The tags that the writer's host gets to see, beside those with a `data-sf-` attribute. */
const WATCHED = /^(form|input|select|textarea|button)$/;

class Compiler {
  readonly steps: Step[] = [];
  #index = 0;

  constructor(source: string) {
    const markup = new RegExp(MARKUP);
    let done = 0;
    for (let match; (match = markup.exec(source)); markup.lastIndex = done) {
      const [whole, name, attributes] = match;
      this.#add(source.slice(done, match.index));
      done = markup.lastIndex;
      if (name) {
        const element = name.toLowerCase();
        this.#addStartTag(name, attributes!);
        if (HOLDS_ONLY_TEXT.test(element)) done += this.#addText(source.slice(done), element);
      } else if (whole === HOLE) this.#add({ kind: 'child', index: this.#index++ });
      else if (whole.startsWith('<!--')) this.#index += whole.split(HOLE).length - 1;
      else if (whole.endsWith(HOLE))
        throw new TypeError("A tag's name cannot be an expression. Use lit/static-html.js.");
      else this.#add({ kind: 'endOfSelect' });
    }
    this.#add(source.slice(done));
  }

  #add(step: Step): void {
    const last = this.steps.at(-1);
    if (typeof step === 'string' && typeof last === 'string') this.steps.splice(-1, 1, [last, step].join(''));
    else if (step) this.steps.push(step);
  }

  /** Adds the content of an element that holds no tags, and gives its length. */
  #addText(rest: string, element: string): number {
    const [content] = rest.split(new RegExp(`</${element}`, 'i'), 1) as [string];
    content.split(HOLE).forEach((text, pos) => {
      if (pos) this.#add({ kind: 'text', index: this.#index++, element });
      this.#add(text);
    });
    return content.length;
  }

  #addStartTag(name: string, attributes: string): void {
    const fixed: [name: string, html: string | undefined][] = [];
    const bindings: Binding[] = [];
    for (const [, key = '', ...quoted] of attributes.replace(/\/$/, '').matchAll(ATTRIBUTE)) {
      const value = key === HOLE ? HOLE : quoted.find((text) => text !== undefined)?.replaceAll('"', '&quot;');
      const strings = value?.split(HOLE) ?? [''];
      if (strings.length === 1) fixed.push([key, value]);
      else {
        const binding = bindingOf(name, key === HOLE ? '' : key, this.#index, value === HOLE ? undefined : strings);
        if (binding) bindings.push(binding);
        this.#index += strings.length - 1;
      }
    }
    const element = name.toLowerCase();
    // The slash matters in SVG alone, where there are no controls.
    const end = attributes.endsWith('/') && element !== 'input' ? '/>' : '>';
    const isWatched = WATCHED.test(element) || attributes.includes('data-sf-');
    if (isWatched || bindings.some(({ effect }) => effect === 'directive')) {
      // A style or a handler that the template itself spells out is its author's to answer for.
      const inline = writeFixed(fixed.filter(([key]) => isInline(key)));
      const others = fixed.filter(([key]) => !isInline(key)).map(([key, html]) => [key, fixedValue(html)] as const);
      return this.#add({ kind: 'tag', name: element, start: `<${name}`, fixed: others, bindings, end: inline + end });
    }
    this.#add(`<${name}${writeFixed(fixed)}`);
    for (const binding of bindings) if (binding.name) this.#add(binding);
    this.#add(end);
    for (const binding of bindings) if (!binding.name) this.#add(binding);
  }
}

const writeFixed = (fixed: readonly [string, string | undefined][]): string =>
  fixed.map(([key, html]) => (html === undefined ? ` ${key}` : ` ${key}="${html}"`)).join('');

const fixedValue = (html: string | undefined): string | true | Verbatim =>
  html?.includes('&') ? new Verbatim(html) : (html ?? true);

const compiled = /* @__PURE__ */ new WeakMap<readonly string[], readonly Step[]>();

/** The steps that write a template. */
export function compile(strings: readonly string[]): readonly Step[] {
  let steps = compiled.get(strings);
  if (!steps) compiled.set(strings, (steps = new Compiler(strings.join(HOLE)).steps));
  return steps;
}
