import { isBlankInput } from '../../schema/calculate/compute.js';
import { decide } from '../../schema/calculate/run.js';
import { aroundIn } from '../../schema/calculate/scope-spot.js';
import { Scope } from '../../schema/read/scope.js';
import { isSame } from '../../schema/values/same.js';
import { isPresenceEdited } from '../exact/presence.js';
import { put } from '../tree/change/fill.js';
import { type Holdings, Writer } from '../tree/change/writer.js';
import { isEdited } from '../tree/dirty.js';
import type { Field } from '../tree/field.js';
import { ancestry } from '../tree/paths.js';

/** What a person had entered in a field before it was locked. */
interface SetAside {
  holdings: Partial<Holdings>;
  /** How often the field had been loaded. */
  loads: number;
  /** The pstruct that took its place. */
  placed: unknown;
}

/** Whether a field holds something other than what was loaded, and was not worked out for a blank. */
function differsFromLoaded(field: Field): boolean {
  const { widget, initial, derived } = field;
  if (widget.holds !== 'value') return !!field.problem || isEdited(field);
  if (field.computed || widget.mustBePosted || (derived && isBlankInput(initial))) return false;
  return !!field.problem || isPresenceEdited(field) || !isSame(field.pstruct, widget.serialize(field, initial));
}

/** The scope of a container as it was loaded. */
function loadedScope(container: Field | undefined): Scope {
  if (!container) return new Scope('peek');
  const { node, initial, parent, pos } = container;
  const blank = node.typ.positional ? [] : {};
  return loadedScope(parent).enter(node, typeof initial === 'object' ? (initial ?? blank) : blank, pos);
}

/** Whether a field's lock came with the loaded value, and not from something that a person has entered since. */
const isLockedAsLoaded = ({ frozen, node, parent }: Field): boolean =>
  frozen && decide(node.readonlyWhen!, node, aroundIn(loadedScope(parent)));

/**
 * A field that was loaded locked has its loaded value whenever its `readonlyWhen` holds. That is how a server ignores
 * what was posted for it, and a page shows the same. What a person entered while it was open comes back when the
 * condition ends. Any other field keeps what a person entered before they locked it.
 */
export class Locks {
  readonly #setAside = new WeakMap<Field, SetAside>();
  #isInUse = false;

  /** Takes the present answers of some conditions, and the fields that were written. Returns those that it writes. */
  enforce(answers: ReadonlyMap<Field, boolean>, written: ReadonlySet<Field>): Set<Field> {
    const rewritten = new Set<Field>();
    const writer = new Writer(rewritten);
    const turned = [...answers.keys()].filter((field) => field.frozen !== answers.get(field));
    for (const field of turned) field.frozen = !field.frozen;
    this.#isInUse ||= turned.length > 0;
    if (!this.#isInUse) return rewritten;
    for (const field of turned) {
      field.walk((inner) => {
        inner.notify();
        this.#settle(inner, writer);
      });
    }
    for (const field of written) this.#settle(field, writer);
    return rewritten;
  }

  #settle(field: Field, writer: Writer): void {
    if (!field.attached) return;
    const aside = this.#setAside.get(field);
    const isCurrent = aside?.loads === field.loads;
    if (ancestry(field).some(({ frozen }) => frozen)) {
      const isPutBack = isCurrent && field.widget.holds === 'value' && aside.placed === field.pstruct && !field.problem;
      if (!isPutBack && differsFromLoaded(field) && ancestry(field).some(isLockedAsLoaded))
        this.#putBack(field, writer);
    } else if (this.#setAside.delete(field) && isCurrent) writer.set(field, aside.holdings);
  }

  #putBack(field: Field, writer: Writer): void {
    const { widget, pstruct, typed, problem, holdsSecret, derived, rows, absent, start } = field;
    const own = { value: { pstruct, typed, holdsSecret, derived, start }, rows: { rows }, members: {} }[widget.holds];
    writer.set(field, { typed: undefined, problem: undefined, holdsSecret: false, derived: undefined });
    if (widget.holds === 'members') writer.set(field, { absent: start as boolean });
    else if (widget.holds === 'value' || !Array.isArray(start)) put(writer, field, field.initial);
    else
      writer.set(field, { rows: start, absent: !start.length && !field.node.required && isBlankInput(field.initial) });
    this.#setAside.set(field, { holdings: { ...own, problem, absent }, loads: field.loads, placed: field.pstruct });
  }
}
