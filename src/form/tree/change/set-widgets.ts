import type { WidgetLike } from '../../../schema/node/options.js';
import { isSame } from '../../../schema/values/same.js';
import { standInFor } from '../../exact/stand-in.js';
import { resolveWidget } from '../../widget/registry.js';
import type { Widget } from '../../widget/widget.js';
import { holdsEdits } from '../dirty.js';
import type { Field } from '../field.js';
import { fieldAt } from '../paths.js';
import { isSecret } from '../secret.js';
import { change } from './change.js';
import { put } from './fill.js';
import type { Writer } from './writer.js';

/** Sets widgets by their paths under a field. If one is wrong, none is set. */
export function setWidgets(top: Field, widgets: Readonly<Record<string, WidgetLike>>, separator?: string): void {
  const { form } = top;
  // Rows that were received have to start from the widgets that read them.
  form.makeAllRows();
  const choices = Object.entries(widgets).map(([path, widget]) => {
    const field = fieldAt(top, path, 'setWidgets', separator);
    // Asked for now, so that there is a widget to change from.
    field.currentWidget = field.regularWidget;
    return [field, resolveWidget(widget, field)] as const;
  });
  for (const [field, widget] of choices) field.ownWidget = widget;
  change(form, 'widget', (writer) =>
    form.walk((field) => {
      const next = field.ownWidget ?? field.pattern?.regularWidget;
      if (!next || !field.currentWidget || next === field.currentWidget) return;
      if (field.attached) swapWidget(writer, field, next);
      else field.currentWidget = next;
    }),
  );
  form.redraw();
}

/** Moves what a field holds from its widget to another. */
function swapWidget(writer: Writer, field: Field, next: Widget): void {
  const { widget: before } = field;
  const keepsMembers = next.holds !== 'value' && next.holds === before.holds;
  // Rows that nobody has touched are made anew, as the new widget may start with another number of them.
  if (keepsMembers && (next.holds === 'members' || field.errorCount || holdsEdits(field))) {
    field.currentWidget = next;
    return writer.set(field, { standIn: standInFor(field, field.initial) });
  }
  const { cstruct, dirty, initial, pstruct, typed, problem } = field;
  const wasSecret = isSecret(field);
  if (next.holds !== before.holds) writer.dismissMembers(field);
  field.currentWidget = next;
  put(writer, field, dirty ? cstruct : initial);
  writer.set(field, { initial });
  const { widget } = field;
  if (dirty) writer.set(field, { start: widget.holds === 'value' ? widget.serialize(field, initial) : null });
  // A password widget shows no value that is loaded, but this one was typed.
  if (dirty && next.secret && typeof field.pstruct === 'string' && typeof cstruct === 'string')
    writer.set(field, { pstruct: cstruct });
  const showsSame = isSame(pstruct, field.pstruct);
  writer.set(field, {
    typed: showsSame ? typed : undefined,
    problem: showsSame ? problem : undefined,
    holdsSecret: wasSecret && next.holds === 'value' && !next.isBlank(field, field.pstruct),
  });
}
