import { isSet } from '../widget/attributes.js';
import type { Field } from '../tree/field.js';
import type { Control } from './peppercorn.js';

/** Adds what a field posts. A row always posts something, or the rows after it would move up. */
export function writeControls(field: Field, into: Control[]): void {
  const { widget, controlName, parent } = field;
  const isRow = parent?.widget.holds === 'rows';
  if (!field.shown || (!isRow && (field.absent || isSet(widget.options.attributes?.disabled)))) return;
  if (widget.holds === 'value') {
    const controls = widget.controls(field, controlName, field.pstruct);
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
