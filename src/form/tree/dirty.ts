import { isSame } from '../../schema/values/same.js';
import { isPresenceEdited } from '../exact/presence.js';
import type { Field } from './field.js';

/** The state of a field that shows what was worked out for it. Whatever that comes to, it is no edit. */
export const DERIVED = /* @__PURE__ */ Symbol('derived');

/** The state that `start` is compared with: a field's pstruct, its rows, or whether a group is closed. */
export function ownState(field: Field): unknown {
  const { holds } = field.widget;
  if (holds === 'value') return field.derived ? DERIVED : field.pstruct;
  return holds === 'rows' ? field.rows : field.absent;
}

/** Whether the field itself differs from its starting point, whatever the fields in it do. */
export function isEdited(field: Field): boolean {
  if (field.derived) return field.start !== DERIVED;
  const hasProblem = field.widget.holds === 'value' && !!field.problem;
  return hasProblem || !isSame(field.start, ownState(field)) || isPresenceEdited(field);
}

/** Whether the field or one that is shown in it is edited. */
export function isDirty(field: Field): boolean {
  return isEdited(field) || field.members.some((member) => member.shown && isDirty(member));
}

/** `isDirty` that also counts hidden fields and closed groups, which remember what was typed in them. */
export function holdsEdits(field: Field): boolean {
  const { holds } = field.widget;
  const inner = holds === 'rows' ? field.rows : field.madeChildren;
  return isEdited(field) || (holds !== 'value' && !!inner?.some(holdsEdits));
}
