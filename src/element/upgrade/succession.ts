import type { ReactiveController } from 'lit';
import { type Carrier, putChanges, takeChanges } from '../../form/handover/changes.js';
import { outlineOf } from '../../form/handover/outline.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { ancestry } from '../../form/tree/paths.js';
import { heldBackIn } from '../../form/tree/secret.js';
import { isSame } from '../../schema/values/same.js';
import type { WidgetElement } from '../field/widget-element.js';
import { elementOf } from '../page/focus.js';
import { allUpdated } from '../page/updates.js';
import { readSilentInput } from '../submit/host.js';
import { type Caret, caretIn, putCaret } from './caret.js';
import { openAt } from './place.js';
import type { Host } from './prepare.js';

const asItIs = (form: Form): Carrier => ({
  heldBack: heldBackIn.get(form),
  widget: (widget) => widget,
  entered: (_, entered) => entered,
});

const controlsOf = (element: Element | undefined): HTMLElement[] => [
  ...(element?.querySelectorAll<HTMLElement>('[data-sf-control]') ?? []),
];

interface Focus {
  field: Field;
  /** Which of the field's controls has it, or -1. */
  pos: number;
  caret: Caret | undefined;
}

function focusIn(host: Host): Focus | undefined {
  const control = (host.getRootNode() as Document).activeElement as HTMLElement | null;
  const element = host.contains(control) ? control!.closest<WidgetElement>('.sf-field') : null;
  return element
    ? { field: element.field, pos: controlsOf(element).indexOf(control!), caret: caretIn(control!) }
    : undefined;
}

async function refocus(form: Form, { field, pos, caret }: Focus): Promise<void> {
  const way = ancestry(field).reverse().slice(1);
  const twin = way.reduce<Field | undefined>((above, step) => above?.members[step.pos], form);
  if (!twin) return;
  await allUpdated();
  openAt(twin);
  await allUpdated();
  const element = elementOf.get(twin);
  const control = controlsOf(element)[pos];
  (control ?? element)?.focus({ preventScroll: true });
  if (control && caret) putCaret(control, caret);
}

/**
 * An application may start later than the element, and set a schema that the HTML had brought already. If that has the
 * same fields and the same value, it inherits all that was entered, and the focus.
 */
export class Succession implements ReactiveController {
  readonly #form: Form;
  #focus: Focus | undefined;

  constructor(private readonly host: Host) {
    this.#form = host.form;
    host.addController(this);
  }

  hostUpdate(): void {
    const { host } = this;
    const [before, form] = [this.#form, host.form];
    if (form === before) return;
    // There is no form while a JSON Schema is being read, and the controls go now.
    this.#focus ??= focusIn(host);
    readSilentInput(before);
    if (!form) return;
    host.removeController(this);
    if (!isSame(outlineOf(form.node), outlineOf(before.node)) || !isSame(form.initial, before.initial)) return;
    putChanges(form, takeChanges(before, asItIs(before)));
    if (host.querySelector('[data-sf-summary]')) host.listInvalidFields();
    if (this.#focus) refocus(form, this.#focus).catch(reportError);
  }
}
