import { html } from 'lit';
import { isReview } from '../../widgets/wizard/steps.js';
import type { Section } from '../../widgets/mapping/sections.js';
import type { SectionsView } from '../groups/sections.js';
import type { Markup } from '../view.js';

/** Tabs or steps, one under the other. */
export function sections(view: SectionsView): Markup {
  const section = (one: Section): Markup => html`
    <fieldset class="sf-group sf-panel" ?hidden=${!one.shown}>
      <legend class="sf-legend">${one.title}</legend>
      ${view.use('sectionFields', one)}
    </fieldset>
  `;
  return html`
    <div class="sf-fields">
      ${view.outside.map((member) => view.child(member))}
      ${view.sections.filter((one) => !isReview(one)).map(section)}
    </div>
  `;
}
