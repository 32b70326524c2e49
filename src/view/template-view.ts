import { Field } from '../form/tree/field.js';
import type { Form } from '../form/tree/form.js';
import type { TemplateFunction, Templates, Widget } from '../form/widget/widget.js';
import { Message, type MessageValues } from '../i18n/message.js';
import { suggest } from '../schema/values/suggest.js';
import { viewOf } from './registry.js';
import { findTemplate, templateNames } from './templates.js';

/** An element that has a view, and stands for it before templates. */
export interface ViewHost {
  readonly form: Form;
  readonly localName: string;
}

/** What all views share: translation, and finding and calling templates. A view needs no DOM. */
export class TemplateView {
  /** The built-in templates that come with the class. */
  declare static templates?: Templates;

  /**
   * What templates are given: the element if the view has one, and else the view itself. A view reads through it each
   * member that its element has too, because a subclass of the element may have overridden that member.
   */
  declare protected readonly self: this;
  declare protected readonly source: Field | ViewHost;

  constructor(source: Field | ViewHost) {
    this.source = source;
    this.self = source instanceof Field ? this : (source as unknown as this);
  }

  get form(): Form {
    return this.source.form;
  }

  protected get hasElement(): boolean {
    return this.self !== this;
  }

  get hasScript(): boolean {
    return this.hasElement;
  }

  t(text: string, values?: MessageValues): string {
    return this.form.format(values ? new Message(text, values) : text);
  }

  use(name: string | TemplateFunction, ...parts: unknown[]): unknown {
    const template = typeof name === 'string' ? this.self.findTemplate(name) : name;
    if (template) return template(this.self as never, ...(parts as never[]));
    const { localName, widget } = this.self as { localName?: string; widget?: Widget };
    const tag = localName ?? widget?.tag ?? 'schema-form';
    throw new Error(`<${tag}>: no template "${name}". ${suggest(`${name}`, templateNames())}`);
  }

  findTemplate(name: string): TemplateFunction | undefined {
    return findTemplate(name, this.form, (this.self as { widget?: Widget }).widget);
  }

  /** What stands for a field in the markup: its view, which whoever writes the markup draws in that place. */
  child(field: Field): unknown {
    return viewOf(field);
  }

  /** Whether a control of that name would hide a member of its `<form>`. Only a page can tell, or post another name. */
  isReservedName(_name: string): boolean {
    return false;
  }
}
