import { nil } from '../../schema/values/sentinels.js';
import type { ChoiceWidgetView } from '../../view/choice-view.js';
import type { Entry } from '../../view/widget-view.js';
import { asCarried } from './text.js';

/** The entry for the values that are chosen now. Those of a list that were chosen before keep their order. */
export function entryForChoices({ field, widget }: ChoiceWidgetView, posted: unknown): Entry | undefined {
  const isMultiple = widget.isMultiple(field);
  const values = isMultiple ? [posted].flat() : [posted];
  if (!values.every((value) => typeof value === 'string')) return { pstruct: posted };
  const before = new Map(widget.chosen(field).map((value) => [asCarried(value), value]));
  const now = new Map(values.filter(Boolean).map((value) => [asCarried(value), value]));
  const kept = [...before].flatMap(([carried, value]) => (now.has(carried) ? [value] : []));
  const added = [...now].flatMap(([carried, value]) => (before.has(carried) ? [] : [value]));
  if (!added.length && kept.length === before.size) return undefined;
  const chosen = [...kept, ...added];
  if (!isMultiple) return { pstruct: chosen[0] ?? '' };
  // An optional collection that was never given is absent again once it is emptied.
  return { pstruct: !chosen.length && field.initial === nil && !field.node.required ? undefined : chosen };
}
