import type { TemplateResult } from 'lit';
import type { Attributes } from '../src/form/widget/attributes.js';
import type { Button } from '../src/form/widget/button.js';
import type { Field } from '../src/form/tree/field.js';
import type { Form } from '../src/form/tree/form.js';
import type { Widget } from '../src/form/widget/widget.js';
import type { MessageValues } from '../src/i18n/message.js';

/** What every template is given. */
export interface BaseView {
  /** The form that is being drawn. */
  readonly form: Form;
  /** This is `false` while `renderForm` draws the template on a server, where no handler of an event will ever run. */
  readonly hasScript: boolean;
  /** Translates a text, and fills in its `${name}` marks. */
  t(text: string, values?: MessageValues): string;
  /** Renders the template of that name. */
  use(name: string, ...parts: unknown[]): unknown;
  /** The element of a field, always the same one. */
  child(field: Field): Node;
  /** @internal Whether a control of that name would hide a member of its `<form>`. */
  isReservedName(name: string): boolean;
  /** @internal Adds a style sheet to the page, where there is one. */
  adoptCss?(css: string): void;
}

/** What a field's templates are given. */
export interface View<W extends Widget = Widget> extends BaseView {
  /** The field that is being drawn. */
  readonly field: Field;
  /** The field's widget. */
  readonly widget: W;
  /** The value as a person reads it. */
  readonly text: string;
  /** The field's messages, translated and joined, or `''`. */
  readonly error: string;
  /** The field's warnings that are on show, translated. There are none while it shows a message. */
  readonly shownWarnings: readonly string[];
  /** Whether a person may change the value: the field is neither locked nor view-only. */
  readonly editable: boolean;
  /** The ids of the description and the message, for `aria-describedby`. */
  readonly describedBy: string | undefined;
  /** @internal What `draw` gives for some members of a list. In a page, a long list may leave that for later. */
  drawPart?(members: readonly Field[], draw: () => unknown): unknown;
  /** @internal What the `<fieldset>` around several controls says of them all. */
  readonly groupAttributes?: Attributes;
  /** The attributes of the field's control, or of one of several. `control()` applies them. */
  attributesFor(part?: string): Attributes;
  /** Takes a person's input, unless the field is locked. */
  enter(pstruct: unknown): void;
}

/** A message that is about the whole form, and what a person can do about it. */
export interface Notice {
  kind: 'info' | 'error';
  text: string;
  action?: { title: string; run(): void };
}

/** What the templates of the form as a whole are given. */
export interface FormView extends BaseView {
  /** The fields' element, or the page's own markup. */
  readonly fields: unknown;
  /** The buttons to draw. */
  readonly shownButtons: readonly Button[];
  /** The fields that a failed submit found, and that are not corrected yet. */
  readonly invalidFields: readonly Field[];
  /** How many of them the summary lists. */
  readonly summaryLength: number;
  /** The messages about the form as a whole, such as that a draft was restored. */
  readonly notices: readonly Notice[];
  /** A submit is under way. */
  readonly busy: boolean;
  /** A wizard is not at its last step, so the buttons that validate and submit are hidden. */
  readonly submitHeld: boolean;
  /** Makes the summary list more of the invalid fields. */
  lengthenSummary(): void;
  /** Opens whatever hides a field, and moves the focus to it. */
  focusField(field: Field): Promise<void>;
}

export type Markup = TemplateResult;
