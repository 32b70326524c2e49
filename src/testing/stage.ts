import { elementOf } from '../element/page/focus.js';
import type { SchemaFormElement } from '../element/form/schema-form.js';
import type { Field } from '../form/tree/field.js';
import { Form, type FormOptions } from '../form/tree/form.js';
import { ValidationFailure } from '../form/validation/validation-failure.js';
import type { Widget, WidgetOptions } from '../form/widget/widget.js';
import type { SchemaNode } from '../schema/node/node.js';
import type { NodeOptions } from '../schema/node/options.js';
import { mapping } from '../schema/types/containers/mapping.js';
import { sequence } from '../schema/types/containers/sequence.js';
import { demand, demandSame } from './inspect.js';
import type { ContractSubject, ContractTools } from './subject.js';

/** How one form differs from a plain one with a blank field. */
export interface Scene {
  value?: unknown;
  node?: NodeOptions<never>;
  widget?: WidgetOptions;
  form?: FormOptions;
  /** The field is a sequence of the subject. */
  inRows?: boolean;
  scheme?: 'light' | 'dark';
  /** `'en'` by default. */
  locale?: string;
}

/** A form on the stage, whose one field is named `answer`. */
export interface Shown {
  host: SchemaFormElement;
  field: Field;
  element: HTMLElement;
  scene: Scene;
}

/** Where one check shows its forms: between two boxes that tell where the focus has gone. */
export class Stage {
  readonly root = document.createElement('div');
  readonly before = this.#box('Before the form');
  readonly after = this.#box('After the form');

  constructor(
    readonly subject: ContractSubject,
    readonly tools: ContractTools,
  ) {
    // Keys that are left over must not take the focus out of the page.
    this.after.addEventListener('keydown', (event) => event.preventDefault());
    document.body.append(this.root);
  }

  #box(ariaLabel: string): HTMLInputElement {
    return this.root.appendChild(Object.assign(document.createElement('input'), { ariaLabel }));
  }

  /** A new form whose one field is the subject. */
  form({ node: nodeOptions, widget: options, form: settings, inRows }: Scene, appstruct?: unknown): Form {
    const node: SchemaNode = Object.assign(this.subject.node.clone(), nodeOptions);
    if (options) {
      const { widget } = new Form(mapping({ answer: node })).get('answer');
      const attributes = { ...widget.options.attributes, ...options.attributes };
      const widgetClass = widget.constructor as new (options: WidgetOptions) => Widget;
      node.widget = new widgetClass({ ...widget.options, ...options, attributes });
    }
    const answer = inRows ? sequence(node, { widget: { type: 'sequence', orderable: true } }) : node;
    return new Form(mapping({ answer }), { buttons: [], ...settings, appstruct }) as Form;
  }

  /** Dresses an element, and puts it between the two boxes. */
  place(host: SchemaFormElement, scheme: Scene['scheme'] = 'light'): void {
    if (this.tools.prepare) this.tools.prepare(host, scheme);
    else host.theme = scheme;
    this.after.before(host);
  }

  async show(scene: Scene = {}): Promise<Shown> {
    const { value, scheme, locale = 'en' } = scene;
    const host = Object.assign(document.createElement('schema-form'), { lang: locale });
    host.form = this.form(scene, value === undefined ? undefined : { answer: value });
    this.place(host, scheme);
    await host.updateComplete;
    const field = host.form.children[0]!;
    const element = elementOf.get(field);
    demand(element, `The field was not drawn. Is <${field.widget.tag}> defined?`);
    await this.settle(host);
    return { host, field, element, scene };
  }

  /** Waits for what follows an event, and for elements of other libraries to draw. */
  async settle(host: SchemaFormElement): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    await host.updateComplete;
  }

  /** Repeats a test until it throws no more, or the time is up. */
  async eventually(test: () => unknown): Promise<void> {
    const end = performance.now() + (this.tools.timeout ?? 5000);
    for (;;) {
      const isLast = performance.now() > end;
      try {
        return void (await test());
      } catch (error) {
        if (isLast) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  /** What a server that has loaded nothing makes of the form's post. */
  async serverOutcome({ host, scene }: Shown): Promise<{ answer?: unknown } | ValidationFailure> {
    try {
      return (await this.form({ ...scene, form: {} }).validateAsync(postOf(host))) as object;
    } catch (error) {
      if (error instanceof ValidationFailure) return error;
      throw error;
    }
  }

  demandValue(what: string, { scene }: Pick<Shown, 'scene'>, appstruct: unknown, expected: unknown): void {
    const one = (value: unknown): unknown =>
      value === undefined || !this.subject.compareBy ? value : this.subject.compareBy(value as never);
    const all = (value: unknown): unknown => (scene.inRows && Array.isArray(value) ? value.map(one) : one(value));
    demandSame(what, all((appstruct as { answer?: unknown } | undefined)?.answer), all(expected));
  }

  /** The page must have this value, and a server must get it from the post. */
  async demandBoth(shown: Shown, expected: unknown): Promise<void> {
    await this.eventually(() => this.demandValue("The page's value", shown, shown.host.value, expected));
    const outcome = await this.serverOutcome(shown);
    if (outcome instanceof ValidationFailure) throw new Error(`A server refuses the post: ${outcome.message}`);
    this.demandValue("The server's value", shown, outcome, expected);
  }

  /** Tabs into the first form and presses the subject's keys. Gives the element that Tab reached. */
  async operate({ host, element }: Shown, keys = this.subject.keys ?? ''): Promise<EventTarget | undefined> {
    const keyboard = (text: string): Promise<unknown> => this.tools.keyboard(text);
    let reached: EventTarget | undefined;
    this.before.focus();
    this.root.addEventListener('focusin', ({ target }) => (reached = target!), { once: true });
    // One call, since each can be slow.
    await keyboard(`{Tab}${typeof keys === 'string' ? keys : ''}`);
    if (typeof keys === 'function') await keys({ keyboard, element });
    await this.settle(host);
    return reached;
  }
}

export function postOf(host: SchemaFormElement): FormData {
  return new FormData(host.querySelector('form')!);
}
