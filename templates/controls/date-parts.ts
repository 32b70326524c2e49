import { html } from 'lit';
import type { PartsView } from './date-input.js';
import type { Markup } from '../view.js';

export interface DatePartsView extends PartsView {
  /** `year`, `month` and `day`, in the order of the page's language. */
  readonly order: readonly string[];
}

export function dateParts(view: DatePartsView): Markup {
  const labels: Record<string, string> = { year: view.t('Year'), month: view.t('Month'), day: view.t('Day') };
  return html`
    <div class="sf-parts">
      ${view.order.map((part) => view.use('labelledPart', part, labels[part]))}
    </div>
  `;
}
