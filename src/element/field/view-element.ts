import { LitElement } from 'lit';
import type { BaseView } from '../../../templates/view.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { TemplateFunction } from '../../form/widget/widget.js';
import type { MessageValues } from '../../i18n/message.js';
import { TemplateView } from '../../view/template-view.js';
import { withFreshTexts } from '../page/fresh-text.js';
import { adoptCss } from '../page/theme.js';
import { updating } from '../page/updates.js';
import { joinBurst } from '../slices/burst.js';
import { loadElement } from './define.js';
import { createView, delegate, VIEW } from './delegate.js';

type FieldElement = HTMLElement & { field: Field };

/** An element in the light DOM that stands for its view before templates. */
export abstract class ViewElement extends LitElement implements BaseView {
  static {
    delegate(this, TemplateView);
  }

  abstract readonly form: Form;
  /** @internal */
  readonly [VIEW]: TemplateView = createView(this);
  #children: WeakMap<Field, FieldElement> | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isUpdatePending && this.isConnected) joinBurst(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isUpdatePending) joinBurst(this);
  }

  protected override performUpdate(): void {
    try {
      super.performUpdate();
    } finally {
      if (!this.isUpdatePending) updating.delete(this);
    }
  }

  /** Tells templates that their handlers of events will run, which they do not in the HTML of a server. */
  get hasScript(): boolean {
    return true;
  }

  t(text: string, values?: MessageValues): string {
    return this[VIEW].t(text, values);
  }

  use(name: string | TemplateFunction, ...parts: unknown[]): unknown {
    const markup = this[VIEW].use(name, ...parts);
    // The first drawing has no text to replace, and is the one that must be quick.
    return this.hasUpdated ? withFreshTexts(markup) : markup;
  }

  protected findTemplate(name: string): TemplateFunction | undefined {
    return this[VIEW].findTemplate(name);
  }

  /** @internal */
  isReservedName(name: string): boolean {
    return name in HTMLFormElement.prototype;
  }

  /** @internal */
  adoptCss(css: string): void {
    if (this.isConnected) adoptCss(this, css);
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
