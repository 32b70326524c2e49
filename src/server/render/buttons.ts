import { html, nothing } from 'lit';
import { attributes as spread } from '../../../templates/control.js';
import type { Notice } from '../../../templates/view.js';
import { uidOf } from '../../../widgets/file-upload/loaded-files.js';
import { FileUploadWidget } from '../../../widgets/file-upload/widget.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { ancestry } from '../../form/tree/paths.js';
import type { Attributes } from '../../form/widget/attributes.js';
import { Button } from '../../form/widget/button.js';
import { message } from '../../i18n/message.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { findNode } from '../../schema/node/search.js';
import { offerOf } from '../../schema/rules/offer.js';
import type { TagAttributes } from '../html/tags.js';
import { ACTION, actionFor, UPDATE } from '../post/actions.js';
import { type NextPage, nextPageOf } from '../post/next-page.js';
import { PAGE, writePageNotes } from '../post/page-notes.js';
import { postedName } from '../post/pressed.js';

const updateTitle = message('Update the form');

/** Whether what it shows follows from other fields. */
const followsOthers = (node: SchemaNode): unknown =>
  node.when ?? node.requiredWhen ?? node.readonlyWhen ?? node.compute ?? node.computeDefault ?? offerOf(node);

const isFocusable = (tagName: string, { type, disabled, hidden }: TagAttributes): boolean =>
  /^(input|select|textarea|button)$/.test(tagName) && type !== 'hidden' && !disabled && !hidden;

/**
 * For one drawing of a form: has the buttons that a script would handle post to `handlePost`, and shows what that has
 * left to say. It goes by the `data-sf-` attributes of a button, and so works with any template.
 */
export class PostingButtons {
  readonly #next: NextPage;
  /** How many of each field's files have had their button. */
  readonly #fileCounts = new Map<Field, number>();
  #hasFocused = false;

  constructor(private readonly form: Form) {
    this.#next = nextPageOf(form);
  }

  get notices(): readonly Notice[] {
    return this.#next.notices;
  }

  /** The button that shows what follows from the answers so far, in a form where something does. */
  get added(): Button[] {
    const { node, options } = this.form;
    if (options.readonly || !findNode(node, followsOthers)) return [];
    return [new Button({ name: ACTION, value: UPDATE, title: updateTitle.text, validate: false })];
  }

  /** What stands first in the `<form>`. Enter presses the first submit button, which must not be Remove or Cancel. */
  leadingMarkup(): unknown {
    const { form } = this;
    if (form.options.readonly) return nothing;
    const notes = writePageNotes(form, this.#next.cleared);
    return html`
      <input type="submit" hidden ${spread(this.#pressedByEnter())} />
      ${notes ? html`<input type="hidden" name=${PAGE} value=${notes} />` : nothing}
    `;
  }

  #pressedByEnter(): Attributes {
    const { form } = this;
    const button = form.buttons.find(({ type, validate }) => type === 'submit' && validate);
    // It is never disabled, since WebKit would go on to the next button.
    if (!button || button.disabled || form.options.disabled) return { name: ACTION, value: UPDATE };
    const overrides = Object.entries(button.attributes).filter(([name]) => name.startsWith('form'));
    return { name: postedName(form, button), value: button.value, ...Object.fromEntries(overrides) };
  }

  /** `field` is being drawn, and `row` is the last `data-sf-row` in its markup. */
  adapt(tagName: string, attributes: TagAttributes, field: Field, row: number | undefined): void {
    const action = tagName === 'button' && this.#actionOf(attributes, field, row);
    if (action) Object.assign(attributes, { type: 'submit', name: ACTION, value: action });
    if (!this.#next.focus && !this.form.errorCount) return;
    const takesFocus = !this.#hasFocused && this.#isTarget(tagName, attributes, field);
    this.#hasFocused ||= takesFocus;
    // A page has one `autofocus`, and after a post this is not the one that a widget asks for.
    if (takesFocus || attributes.autofocus) attributes.autofocus = takesFocus;
  }

  #actionOf(attributes: TagAttributes, field: Field, pos: number | undefined): string | undefined {
    const { 'data-sf-action': kind, 'data-sf-presence': presence, 'data-sf-member': member } = attributes;
    const { widget, rows, pstruct } = field;
    if (presence) return actionFor(presence === 'add' ? 'open' : 'close', field.members[Number(member)] ?? field);
    if (kind === 'add') return actionFor(kind, field);
    const row = rows[pos ?? -1];
    if (row && (kind === 'remove' || kind === 'up' || kind === 'down')) return actionFor(kind, row);
    if (attributes['data-sf-remove'] === undefined || !(widget instanceof FileUploadWidget)) return undefined;
    const count = this.#fileCounts.get(field) ?? 0;
    this.#fileCounts.set(field, count + 1);
    const entry = widget.entries(pstruct)[count];
    // A file that the server has not kept is posted by what describes it.
    return entry && actionFor('detach', field, entry.uid ? entry : { uid: uidOf(widget.fileOf(field, entry)!) });
  }

  #isTarget(tagName: string, attributes: TagAttributes, field: Field): boolean {
    if (!this.#next.focus) return attributes['data-sf-summary'] !== undefined;
    const { within, action, adderOf } = this.#next.focus;
    if (attributes['data-sf-adder'] !== undefined) return field === adderOf;
    if (!isFocusable(tagName, attributes)) return false;
    return (attributes.name === ACTION && attributes.value === action) || ancestry(field).includes(within!);
  }
}
