import { isSet } from '../widget/attributes.js';
import type { Field } from '../tree/field.js';
import type { Control } from './peppercorn.js';

/** Deform's page draws no control for a view-only field. A token is posted all the same. */
export function isOffTheWire(field: Field): boolean {
  const { form, widget, parent } = field;
  const isBare = !parent && widget.holds === 'members';
  return form.options.wire === 'deform' && field.viewOnly && !field.computed && !widget.mustBePosted && !isBare;
}

/** Adds what a field posts. A row always posts something, or the rows after it would move up. */
export function writeControls(field: Field, into: Control[]): void {
  const { widget, controlName, parent } = field;
  const isRow = parent?.widget.holds === 'rows';
  const isList = widget.holds === 'rows' || (widget as { isMultiple?(field: Field): boolean }).isMultiple?.(field);
  // Deform's page cannot tell a list that was never given from an empty one.
  const postsEmpty = isList && field.form.options.wire === 'deform';
  if (!field.shown || isOffTheWire(field)) return;
  if (!isRow && ((field.absent && !postsEmpty) || isSet(widget.options.attributes?.disabled))) return;
  if (widget.holds === 'value') {
    const controls = widget.controls(field, controlName, postsEmpty ? (field.pstruct ?? []) : field.pstruct);
    for (const control of controls) into.push(control);
    if (isRow && !controls.length) into.push([controlName, '']);
    return;
  }
  const marker = `${controlName}:${widget.holds === 'rows' ? 'sequence' : 'mapping'}`;
  const isMarked = parent || widget.holds === 'rows';
  if (isMarked) into.push(['__start__', marker]);
  for (const member of field.members) writeControls(member, into);
  if (isMarked) into.push(['__end__', marker]);
}
