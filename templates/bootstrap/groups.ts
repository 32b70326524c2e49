import { html, nothing } from 'lit';
import type { MappingView } from '../groups/optional-group.js';
import { type RowRemoval, rowRemoval as plainRemoval, type SequenceView } from '../groups/sequence.js';
import { tabs as plainTabs, type TabsView } from '../groups/tabs.js';
import type { Markup } from '../view.js';
import { stepButtons as plainStepButtons, type WizardView } from '../groups/wizard.js';

export function addButton(view: SequenceView): Markup {
  return html`
    <button
      type="button"
      class="btn btn-secondary btn-sm"
      data-sf-action="add"
      ?disabled=${!view.allows('add')}
    >${view.addText}</button>
  `;
}

export function rowRemoval(view: SequenceView, removal: RowRemoval): Markup {
  return plainRemoval(view, removal, 'btn btn-secondary btn-sm');
}

export function optionalGroup(view: MappingView, content: unknown): Markup {
  const { absent, title, viewOnly, locked, disabled } = view.field;
  const toggle = html`
    <button
      type="button"
      class="sf-add btn btn-secondary btn-sm"
      data-sf-presence=${absent ? 'add' : 'remove'}
      ?disabled=${disabled}
      @click=${() => view.toggle()}
    >
      ${absent ? view.t('Add ${title}', { title }) : view.t('Remove ${title}', { title })}
    </button>
  `;
  return html`
    ${absent ? nothing : content}
    ${viewOnly || locked ? nothing : toggle}
  `;
}

export function tabs(view: TabsView): Markup {
  return plainTabs(view, {
    list: 'nav nav-tabs mb-3',
    tab: 'nav-link',
    openTab: 'nav-link active',
    panel: 'sf-panel tab-pane',
  });
}

export function stepButtons(view: WizardView): Markup {
  return plainStepButtons(view, { back: 'btn btn-secondary', next: 'btn btn-primary' });
}
