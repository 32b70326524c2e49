import { named } from '../../../widgets/combobox/search.js';
import { htmlOfTyped } from '../../../widgets/rich-text/plain-text.js';
import type { Field } from '../../form/tree/field.js';
import { ancestry } from '../../form/tree/paths.js';
import { ChoiceWidget } from '../../form/widget/choices.js';
import { isSame } from '../../schema/values/same.js';
import { tell } from '../field/silent-input.js';
import { WidgetElement } from '../field/widget-element.js';
import { elementOf } from '../page/focus.js';
import type { Activity } from './activity.js';
import {
  copyState,
  isBox,
  isFileInput,
  isSameKind,
  isSameState,
  NATIVE,
  type NativeControl,
  stateAsDrawn,
  stateOf,
} from './controls.js';
import type { ServerMarkup } from './server-markup.js';

const partOf = (control: Element): string | null => control.getAttribute('data-sf-control');

/** Beside its list, a combobox with no script has a box for a value that is not in it. */
export const isTagBox = (control: Element): boolean => partOf(control) === 'tag';

/** The pstruct of controls whose text needs no reading. */
function pstructOf(controls: readonly NativeControl[]): unknown {
  const valueOf = (control: NativeControl): unknown => (isBox(control) && !control.checked ? undefined : control.value);
  if (controls.some(partOf)) return Object.fromEntries(controls.map((control) => [partOf(control), valueOf(control)]));
  return controls.map(valueOf).find((value) => value !== undefined);
}

/** As a server reads the text in that box: the choice that has it as its label, or else itself. */
function valueNamed(field: Field, widget: ChoiceWidget, text: string): string {
  const { form, node } = field;
  const offered = [...widget.choices(field).values()].map((one) => ({
    ...one,
    label: form.translate(one.label, node),
  }));
  return text && (named(offered, text, true)[0]?.value ?? text);
}

function enterChoices(field: Field, widget: ChoiceWidget, controls: readonly NativeControl[]): void {
  const valuesOf = (control: NativeControl): unknown[] => {
    // A word that is still being typed goes on in the live box.
    if (isTagBox(control)) return control.matches(':focus') ? [] : [valueNamed(field, widget, control.value.trim())];
    if (isBox(control)) return control.checked ? [control.value] : [];
    return stateOf(control);
  };
  const now = controls.flatMap(valuesOf).filter(Boolean) as string[];
  const before = widget.chosen(field);
  // Those of a list that were chosen before keep their order.
  const list = [...new Set([...before.filter((value) => now.includes(value)), ...now])];
  const next = widget.isMultiple(field) ? list : now.slice(-1);
  if (!isSame(next, [...before])) field.enter(widget.isMultiple(field) ? next : (next[0] ?? ''));
}

/** Gives the live form what has been entered into the server's, by the way that any other input takes. */
export class InputCopier {
  /** The last field, in the order of the page, that has got input. */
  lastCopied: Field | undefined;
  /** What each control held when it was last looked at. */
  readonly #seen = new WeakMap<NativeControl, unknown[]>();
  /** The rows of each list as the server drew them. */
  readonly #rows = new Map<Field, readonly Field[]>();

  constructor(
    private readonly markup: ServerMarkup,
    private readonly activity: Activity,
  ) {
    for (const field of markup.fields.values()) if (field.widget.holds === 'rows') this.#rows.set(field, field.rows);
  }

  /** Returns whether anything has changed since the last call. */
  copy(): boolean {
    const byField = new Map<Field | undefined, { all: NativeControl[]; changed: NativeControl[] }>();
    for (const control of this.markup.root.querySelectorAll<NativeControl>(NATIVE)) {
      const field = partOf(control) === null ? undefined : this.markup.fieldOf(control);
      if (!byField.has(field)) byField.set(field, { all: [], changed: [] });
      byField.get(field)!.all.push(control);
      const state = stateOf(control);
      if (!isSameState(state, this.#seen.get(control) ?? stateAsDrawn(control)))
        byField.get(field)!.changed.push(control);
      this.#seen.set(control, state);
    }
    const due = [...byField].filter(([, { changed }]) => changed.length);
    for (const [field, { all, changed }] of due) {
      if (!field) changed.forEach((control) => this.#copyOther(control));
      else if (!this.#isRefill(field, changed)) this.#enter((this.lastCopied = field), all, changed);
    }
    return due.length > 0;
  }

  /**
   * On a return to the page, the browser refills boxes by their order. That is wrong in a list whose rows had come, gone
   * or moved, and the element has brought such a list back by itself.
   */
  #isRefill(field: Field, changed: readonly NativeControl[]): boolean {
    const [visit] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
    if (visit?.type !== 'back_forward' || changed.some((control) => this.activity.wasUsed(control))) return false;
    return ancestry(field).some((one) => this.#rows.has(one) && this.#rows.get(one) !== one.rows);
  }

  #enter(field: Field, all: readonly NativeControl[], changed: readonly NativeControl[]): void {
    const { widget, form } = field;
    if (widget instanceof ChoiceWidget) return enterChoices(field, widget, all);
    const element = elementOf.get(field);
    // With no script, this time was shown and typed in the field's own zone.
    const isShownOtherwise = (widget.options as { viewerZone?: boolean }).viewerZone;
    if (!(element instanceof WidgetElement) || isShownOtherwise) return field.enter(pstructOf(all));
    const mark = form.mark();
    const told = changed.map((control) => {
      const live = this.markup.counterpartOf(control);
      if (!isSameKind(control, live)) return control;
      copyState(control, live);
      return live;
    });
    for (const control of told) if (!control.matches('[type=radio]:not(:checked)')) tell(element, 'input', control);
    // An element that has no such control, as the editor of rich text, has not read it. Nor has one that is locked now.
    const isRead = mark.saw('edit') || (element.editable && told.every((control) => !changed.includes(control)));
    if (isRead || widget.multipart) return;
    field.enter(element.querySelector('[contenteditable]') ? htmlOfTyped(all[0]!.value) : pstructOf(all));
  }

  /** A control that a template has drawn, and that is no field's. */
  #copyOther(control: NativeControl): void {
    const live = this.markup.counterpartOf(control);
    if (!isSameKind(control, live)) return;
    copyState(control, live);
    for (const type of ['input', 'change']) live.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** A file chooser may be open with no sign of it in the page, and gives its files to the input that opened it. */
  followChoosers(): void {
    for (const [tag, field] of this.markup.fields) {
      const inputs = field.widget.multipart ? [...tag.querySelectorAll(NATIVE)].filter(isFileInput) : [];
      for (const input of inputs) input.addEventListener('change', () => this.#enter(field, [input], [input]));
    }
  }
}
