import type { WidgetLike } from '../../../schema/node/options.js';
import { check, forget, reachOf } from '../../validation/checking.js';
import type { Field } from '../field.js';
import { fill } from './loading.js';
import { isSame } from '../../../schema/values/same.js';
import { fieldAt } from '../paths.js';
import { resolveWidget } from '../../widget/registry.js';
import type { Widget } from '../../widget/widget.js';

/** Sets widgets by their paths under a field. If one is wrong, none is set. */
export function setWidgets(top: Field, widgets: Readonly<Record<string, WidgetLike>>, separator?: string): void {
  const choices = Object.entries(widgets).map(([path, widget]) => {
    const field = fieldAt(top, path, 'setWidgets', separator);
    // Asked for now, so that there is a widget to change from.
    field.resolved = field.widget;
    return [field, resolveWidget(widget, field)] as const;
  });
  for (const [field, widget] of choices) field.chosen = widget;
  top.form.walk((field) => {
    const next = field.chosen ?? field.origin?.widget;
    if (!next || !field.resolved || next === field.resolved) return;
    if (field.attached) rewire(field, next);
    else field.resolved = next;
  });
  top.form.redraw();
}

/** Moves what a field holds from its widget to another. */
function rewire(field: Field, next: Widget): void {
  if (next.holds !== 'value' && next.holds === field.widget.holds && (field.dirty || field.errorCount))
    return void (field.resolved = next);
  const { cstruct, dirty, initial, pstruct, typed, problem, revealed, reported } = field;
  if (next.holds !== field.widget.holds) field.walk(forget);
  const wasSecret = field.widget.secret;
  field.resolved = next;
  fill(field, dirty ? cstruct : initial);
  // A password widget shows no value that is loaded, but this one was typed.
  if (dirty && (next.secret || wasSecret) && typeof field.pstruct === 'string' && typeof cstruct === 'string')
    field.pstruct = cstruct;
  if (isSame(pstruct, field.pstruct)) Object.assign(field, { typed, problem });
  Object.assign(field, { initial, revealed, reported }, dirty && { start: null });
  if ((revealed || reported.length) && field.visible) check(reachOf(field), () => false);
}
