import type { TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { AttributeWriter } from './attributes.js';
import type { Binding } from './bindings.js';
import { compile, type StartTag } from './compile.js';
import { resolve } from './directives.js';
import { escapeHtml, escapeRawText, Verbatim } from './escape.js';
import { asHtml, evaluate, isNothing, type TagAttributes, valueOf } from './tags.js';

/** What knows more about the markup than Lit's templates say. */
export interface WriterHost {
  /** May change the attributes of a form, a control, a button, or a tag with a `data-sf-` attribute or a directive. */
  adapt(tagName: string, attributes: TagAttributes): void;
  /** The HTML for an object that Lit has no way to draw, or `undefined` to have it written as text. */
  embed(value: object): string | undefined;
}

/** The characters in a run of a list's items. */
const RUN = 20_000;

/** Marks the option that has the value, and no other. */
function selectOption(options: string, value: string): string {
  return options.replace(/<option\b((?:"[^"]*"|'[^']*'|[^"'>])*)>([^<]*)/gi, (_, attributes: string, label: string) => {
    const [, ...quoted] = /\svalue=(?:"([^"]*)"|'([^']*)'|(\S*))/i.exec(attributes) ?? [];
    const isSelected = (quoted.find((text) => text !== undefined) ?? label.trim()) === value;
    const others = attributes.replace(/("[^"]*"|'[^']*')|\sselected(?=\s|$)/gi, '$1');
    return `<option${others}${isSelected ? ' selected' : ''}>${label}`;
  });
}

/** Writes Lit's templates as HTML, with no DOM. */
export class HtmlWriter {
  readonly #attributes = new AttributeWriter();
  /** The `.value` of the last select whose start tag was written. */
  #selectValue: string | undefined;

  constructor(private readonly host: WriterHost) {}

  /** The HTML for anything that may stand between the tags of a template. */
  write(given: unknown): string {
    if (typeof given === 'string') return escapeHtml(given);
    if (given === undefined || given === null || isNothing(given)) return '';
    if (typeof given !== 'object') return escapeHtml(String(given));
    if (isTemplateResult(given)) return this.#template(given as TemplateResult);
    const value = resolve(given) as object;
    if (value !== given) return this.write(value);
    if (value instanceof Verbatim) return value.html;
    const embedded = Array.isArray(value) ? undefined : this.host.embed(value);
    if (embedded !== undefined) return embedded;
    return Symbol.iterator in value ? this.#list(value as Iterable<unknown>) : escapeHtml(String(value));
  }

  /** `+` keeps each small piece alive until the page is done, so a long list is copied into one string for each run. */
  #list(items: Iterable<unknown>): string {
    let done = '';
    let run = '';
    for (const item of items) {
      const html = this.write(item);
      if (run.length + html.length < RUN) run += html;
      else {
        done += html.length < RUN ? [run, html].join('') : run + html;
        run = '';
      }
    }
    return done + run;
  }

  #template({ strings, values }: TemplateResult): string {
    // What `unsafeHTML` gives is no template of the source, and would be compiled anew each time.
    if (!values.length && !Object.isFrozen(strings)) return strings[0]!;
    let html = '';
    // A select with a `.value`: the HTML before its options, and that value.
    let select: { before: string; value: string } | undefined;
    for (const step of compile(strings)) {
      if (typeof step === 'string') html += step;
      else if (step.kind === 'child') html += this.write(values[step.index]);
      else if (step.kind === 'binding') html += this.#binding(step, values);
      else if (step.kind === 'text') html += this.#text(values[step.index], step.element);
      else if (step.kind === 'tag') {
        html += this.#startTag(step, values);
        if (this.#selectValue === undefined || step.name !== 'select') continue;
        select = { before: html, value: this.#selectValue };
        html = '';
      } else {
        html = `${select ? select.before + selectOption(html, select.value) : html}</select>`;
        select = undefined;
      }
    }
    return select ? select.before + html : html;
  }

  #binding(binding: Binding, values: readonly unknown[]): string {
    const value = valueOf(binding, values);
    return binding.name ? this.#attributes.writeOne(binding, value) : asHtml(value ?? '');
  }

  #startTag(step: StartTag, values: readonly unknown[]): string {
    const { name, end } = step;
    const { attributes, content } = evaluate(step, values);
    this.host.adapt(name, attributes);
    if (name !== 'textarea' && name !== 'select') {
      const start = step.start + this.#attributes.writeAll(step, attributes) + end;
      return content === undefined ? start : start + this.write(content);
    }
    const { value, ...others } = attributes;
    const text = value === undefined ? undefined : asHtml(value);
    const start = step.start + this.#attributes.writeAll(step, others) + end;
    if (name === 'select') this.#selectValue = text;
    // A parser drops a line break that comes first in a text area.
    return name === 'select' ? start + this.write(content) : `${start}\n${text ?? this.write(content)}`;
  }

  #text(given: unknown, element: string): string {
    const value = resolve(given);
    const text = isNothing(value) ? '' : String(value ?? '');
    return element === 'script' || element === 'style' ? escapeRawText(text, element) : escapeHtml(text);
  }
}
