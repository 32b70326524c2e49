import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export interface PartsView extends View {
  /** What the control of one part of the pstruct shows. */
  partText(part: string): string;
}

/** One control of several. */
export function partInput(view: PartsView, part: string): Markup {
  return html`<input class="sf-input" ${control(view, part)} .value=${live(view.partText(part))} />`;
}

export function labelledPart(view: PartsView, part: string, label: string): Markup {
  return html`
    <label class="sf-part">
      <span>${label}</span>
      ${view.use('partInput', part)}
    </label>
  `;
}

export function dateInput(view: PartsView): unknown {
  return view.use('partInput', 'date');
}

export function timeInput(view: PartsView): unknown {
  return view.use('partInput', 'time');
}

export interface DateTimeView extends PartsView {
  /** The zone that the controls show. */
  readonly zone: string;
}

export function dateTimeInput(view: DateTimeView): Markup {
  return html`
    <div class="sf-parts">
      ${view.use('labelledPart', 'date', view.t('Date'))}${' '}
      ${view.use('labelledPart', 'time', view.t('Time (${zone})', { zone: view.zone }))}
    </div>
  `;
}
