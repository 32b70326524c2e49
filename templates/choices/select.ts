import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice, ChoiceWidget } from '../../src/form/widget/choices.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export interface ChoiceView<W extends ChoiceWidget = ChoiceWidget> extends View<W> {
  /** With translated labels. */
  readonly choices: readonly Choice[];
  readonly chosen: ReadonlySet<string>;
}

/** Runs of choices that share a group, which may be none. */
export function grouped(choices: readonly Choice[]): Choice[][] {
  const runs: Choice[][] = [];
  for (const choice of choices) {
    const run = runs.at(-1);
    if (run && run[0]!.group === choice.group) run.push(choice);
    else runs.push([choice]);
  }
  return runs;
}

/** A select has no `readonly`, so a locked one disables the other options. */
export function selectOptions({ choices, chosen, field, widget }: ChoiceView): unknown {
  const { locked } = field;
  const isMultiple = widget.isMultiple(field);
  const option = ({ value, label, disabled }: Choice): Markup => {
    const selected = chosen.has(value) || (!isMultiple && !value && !chosen.size);
    const isOff = !selected && (disabled || locked);
    // As a child, the label would have Lit's markers around it, and Testing Library finds an option by its `innerHTML`.
    return html`<option value=${value} ?disabled=${isOff} .selected=${live(selected)} .textContent=${label}></option>`;
  };
  // Without an empty choice, the browser would pick the first.
  const blank =
    isMultiple || choices.some(({ value }) => !value) ? nothing : option({ value: '', label: '', given: '' });
  const runs = grouped(choices).map((run) =>
    run[0]!.group === undefined
      ? run.map(option)
      : html`<optgroup label=${run[0]!.group}>${run.map(option)}</optgroup>`,
  );
  return [blank, runs];
}

export function select(view: ChoiceView): Markup {
  return html`<select class="sf-input" ${control(view)}>${selectOptions(view)}</select>`;
}
