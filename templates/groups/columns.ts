import { html } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import type { ColumnsWidget } from '../../widgets/columns/widget.js';
import type { Markup, View } from '../view.js';

export function columns(view: View<ColumnsWidget>): Markup {
  const { columns: count = 2, wide = [] } = view.widget.options;
  const cell = (member: Field): unknown =>
    wide.includes(member.name) ? html`<div class="sf-wide">${view.child(member)}</div>` : view.child(member);
  return html`<div class="sf-columns" data-columns=${count}>${view.field.members.map(cell)}</div>`;
}
