import type { Notice } from '../../../templates/view.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { Button } from '../../form/widget/button.js';
import { SchemaFormView } from '../../view/form-view.js';
import type { PostingButtons } from './buttons.js';

/** What the templates of the form as a whole are given on a server. */
export class ServerFormView extends SchemaFormView {
  override readonly notices: readonly Notice[];

  constructor(
    form: Form,
    private readonly posting: PostingButtons,
  ) {
    super(form);
    this.notices = posting.notices;
  }

  override get shownButtons(): readonly Button[] {
    return [...super.shownButtons, ...this.posting.added];
  }

  override child(field: Field): unknown {
    return field;
  }

  /** In a post, the button would take the place of the field. */
  override isReservedName(name: string): boolean {
    const { form } = this;
    return (form.widget.holds === 'members' ? form.children : [form]).some(({ controlName }) => controlName === name);
  }
}
