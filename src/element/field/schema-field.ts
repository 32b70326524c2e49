import { html, nothing } from 'lit';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { fieldAt } from '../../form/tree/paths.js';
import { ViewElement } from './view-element.js';

/** Shows one field of the `<schema-form>` around it, wherever the page's own markup puts it. */
export class SchemaFieldElement extends ViewElement {
  static override properties = { path: {} };

  /** The field's dotted name. */
  declare path: string | undefined;
  /** It, and the fields around it, whose conditions and rows decide whether it shows. */
  #observed: Field[] = [];

  /** The form of the `<schema-form>` around it. */
  get form(): Form {
    return (this.closest('schema-form') as { form?: Form } | null)?.form as Form;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    // The form watches only its own children, and this may have been added deep inside one.
    if (!this.closest('.sf-root')) (this.closest('schema-form') as Partial<ViewElement> | null)?.requestUpdate?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observe(undefined);
  }

  #observe(field: Field | undefined): void {
    for (const old of this.#observed.splice(0)) old.unobserve(this);
    for (; field; field = field.parent) {
      this.#observed.push(field);
      field.observe(this);
    }
  }

  protected override render(): unknown {
    const { form, path = '' } = this;
    if (!form || !this.isConnected) return nothing;
    try {
      const field = fieldAt(form, path, '<schema-field>');
      this.#observe(field);
      return field.visible ? this.child(field) : nothing;
    } catch (error) {
      this.#observe(form);
      return html`<p class="sf-notice" role="alert">${(error as Error).message}</p>`;
    }
  }
}
