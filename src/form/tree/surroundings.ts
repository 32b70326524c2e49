import { isShown, valuesOf } from '../../schema/read/read.js';
import { CircularCondition } from '../../schema/read/looking.js';
import { type Run, Scope } from '../../schema/read/scope.js';
import type { Values } from '../../schema/validators/validator.js';
import { collect } from './collect.js';
import { noteReading } from './dependencies.js';
import type { Field } from './field.js';
import { memberOf } from './paths.js';

// The schema layer evaluates conditions against cstructs. Here it gets ones that read a field only when asked, and note
// who asked, so that a change wakes just the fields that depend on it.

function contains(outer: Field, inner: Field | undefined): boolean {
  return !!inner && (inner === outer || contains(outer, inner.parent));
}

function liveCstruct(container: Field, asker: Field): object {
  const read = (step: string | symbol): unknown => {
    const member = typeof step === 'string' ? memberOf(container, step) : undefined;
    if (!member) return undefined;
    // Whether an optional group is there at all depends on the whole of it.
    const isOpen = member.widget.holds === 'members' && !member.absent && member.node.typ.positional === false;
    const isReadByParts = member.node.required && !member.node.typ.opaque;
    if (isOpen && (isReadByParts || contains(member, asker))) return liveCstruct(member, asker);
    noteReading(asker, member);
    return collect(member);
  };
  return new Proxy({}, { get: (_, step) => read(step), getOwnPropertyDescriptor: () => ({ configurable: true }) });
}

/** The scope in which a field is read. */
export function scopeAround(field: Field, run: Run, asker = field): Scope {
  const { parent } = field;
  return parent
    ? scopeAround(parent, run, asker).enter(parent.node, liveCstruct(parent, asker), parent.pos)
    : new Scope(run);
}

export function valuesAround(field: Field): Values {
  return valuesOf(scopeAround(field, 'peek'), true);
}

export function meetsCondition(field: Field): boolean {
  if (field.evaluating)
    throw new CircularCondition(`The condition of "${field.path.join('.')}" is circular: it depends on itself.`);
  field.evaluating = true;
  try {
    return isShown(field.node, scopeAround(field, 'peek'));
  } finally {
    field.evaluating = false;
  }
}
