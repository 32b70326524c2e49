import { LitElement } from 'lit';
import type { BaseView } from '../../../templates/view.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { TemplateFunction, Widget } from '../../form/widget/widget.js';
import { Message, type MessageValues } from '../../i18n/message.js';
import { suggest } from '../../schema/values/suggest.js';
import { loadElement } from './define.js';
import { findTemplate, templateNames } from '../page/templates.js';
import { updating } from '../page/updates.js';

type FieldElement = HTMLElement & { field: Field };

/** An element in the light DOM that is itself the view which its templates are given. */
export abstract class ViewElement extends LitElement implements BaseView {
  abstract readonly form: Form;
  #children: WeakMap<Field, FieldElement> | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isUpdatePending && this.isConnected) updating.add(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isUpdatePending) updating.add(this);
  }

  protected override performUpdate(): void {
    try {
      super.performUpdate();
    } finally {
      if (!this.isUpdatePending) updating.delete(this);
    }
  }

  t(text: string, values?: MessageValues): string {
    return this.form.format(values ? new Message(text, values) : text);
  }

  use(name: string | TemplateFunction, ...parts: unknown[]): unknown {
    const template = typeof name === 'string' ? this.findTemplate(name) : name;
    if (!template)
      throw new Error(`<${this.localName}>: no template "${name}". ${suggest(`${name}`, templateNames())}`);
    return template(this as never, ...(parts as never[]));
  }

  protected findTemplate(name: string): TemplateFunction | undefined {
    return findTemplate(name, this.form, (this as { widget?: Widget }).widget);
  }

  child(field: Field): HTMLElement {
    const { tag } = field.widget;
    const known = (this.#children ??= new WeakMap()).get(field);
    if (known?.localName === tag) return known;
    const element = document.createElement(tag) as FieldElement;
    element.field = field;
    this.#children.set(field, element);
    loadElement(tag)?.catch((error) => {
      element.textContent = this.t('${title} could not be loaded. Reload the page to try again.', {
        title: field.title,
      });
      element.className = 'sf-error';
      this.dispatchEvent(new ErrorEvent('error', { error, message: `<${tag}> could not be loaded: ${error}` }));
    });
    return element;
  }
}
