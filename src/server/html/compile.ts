import { Verbatim } from './escape.js';

// Finds where a template's expressions stand. That is done once for each template in the source, however often it is drawn.

/** An attribute, a property or, with no name, a directive that is given the whole element. */
export interface Binding {
  readonly kind: 'attribute' | 'boolean' | 'property' | 'element';
  readonly name: string;
  /** The position of its first expression among the template's values. */
  readonly index: number;
  /** The HTML around its expressions, unless it is one expression alone. */
  readonly strings: readonly string[] | undefined;
}

export interface StartTag {
  readonly kind: 'tag';
  readonly name: string;
  readonly fixed: Readonly<Record<string, string | true | Verbatim>>;
  readonly bindings: readonly Binding[];
  readonly end: '>' | '/>';
}

/** HTML that never changes, or what has to be worked out at each drawing. */
export type Step =
  | string
  | StartTag
  | { readonly kind: 'child'; readonly index: number }
  | { readonly kind: 'text'; readonly index: number; readonly element: string }
  | { readonly kind: 'endOfSelect' };

/** Stands for an expression. */
const HOLE = '\0';
const MARKUP = /<!--[^]*?(?:-->|$)|<\/select\s*>|<([a-z][^\s/>\0]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>|<\/?\0|\0/gi;
const ATTRIBUTE = /(\0|[^\s"'=/\0]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const HOLDS_ONLY_TEXT = /^(script|style|textarea|title)$/;
const KINDS: Readonly<Record<string, Binding['kind']>> = { '?': 'boolean', '.': 'property' };

/** The tags that the writer's host gets to see even if they have no expression. */
const WATCHED = /^(input|select|textarea|button)$/;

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
        this.#add(this.#startTag(whole, element, attributes!));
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
    if (typeof step === 'string' && typeof last === 'string') this.steps[this.steps.length - 1] = last + step;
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

  #startTag(whole: string, name: string, attributes: string): Step {
    const isWatched = WATCHED.test(name) || attributes.includes('data-sf-');
    if (!isWatched && !whole.includes(HOLE)) return whole;
    const fixed: Record<string, string | true | Verbatim> = {};
    const bindings: Binding[] = [];
    for (const [, key = '', ...quoted] of attributes.replace(/\/$/, '').matchAll(ATTRIBUTE)) {
      const value = quoted.find((text) => text !== undefined);
      const strings = value?.replaceAll('"', '&quot;').split(HOLE);
      if (key === HOLE) bindings.push({ kind: 'element', name: '', index: this.#index++, strings: undefined });
      else if (!strings) fixed[key] = true;
      else if (strings.length === 1) fixed[key] = strings[0]!.includes('&') ? new Verbatim(strings[0]!) : strings[0]!;
      else {
        const kind = KINDS[key[0]!] ?? 'attribute';
        const binding = { kind, name: kind === 'attribute' ? key : key.slice(1), index: this.#index };
        if (key[0] !== '@') bindings.push({ ...binding, strings: value === HOLE ? undefined : strings });
        this.#index += strings.length - 1;
      }
    }
    // The slash matters in SVG alone, where there are no controls.
    return { kind: 'tag', name, fixed, bindings, end: attributes.endsWith('/') && name !== 'input' ? '/>' : '>' };
  }
}

const compiled = /* @__PURE__ */ new WeakMap<readonly string[], readonly Step[]>();

/** The steps that write a template. */
export function compile(strings: readonly string[]): readonly Step[] {
  let steps = compiled.get(strings);
  if (!steps) compiled.set(strings, (steps = new Compiler(strings.join(HOLE)).steps));
  return steps;
}
