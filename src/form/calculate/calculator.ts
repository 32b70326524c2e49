import { isBlankInput, type Outcome, workOut } from '../../schema/calculate/compute.js';
import { decide } from '../../schema/calculate/run.js';
import type { Spot } from '../../schema/expressions/spot.js';
import { UNREADABLE } from '../../schema/expressions/value.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { findNode } from '../../schema/node/search.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { conditionIn, isComputed } from '../../schema/rules/language.js';
import { isSame } from '../../schema/values/same.js';
import { nil } from '../../schema/values/sentinels.js';
import type { Cause } from '../tree/change/causes.js';
import { change } from '../tree/change/change.js';
import { Writer } from '../tree/change/writer.js';
import { collect } from '../tree/collect.js';
import { conditionOf, noteReading } from '../tree/dependencies.js';
import { DERIVED } from '../tree/dirty.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';
import { FieldSpot, leafValue, Reader, type Store } from './field-spot.js';
import type { Calculations } from './hooks.js';
import { Locks } from './locks.js';
import { Memos, type Note } from './memo.js';

/** A lock may put a value back, which may turn another lock. Only functions that form a circle go on for this long. */
const MOST_ROUNDS = 1000;

const needsUpkeep = (node: SchemaNode): boolean => isComputed(node) || !!conditionIn(node, 'readonlyWhen');

/**
 * Does its work inside `change`. It first marks all that may have gone stale, and then works out each such value once,
 * in the order in which they need one another. Only a field whose text then differs is written, and so drawn again.
 */
export class Calculator implements Calculations, Store {
  values: Store['values'] = new WeakMap();
  remembered: Store['remembered'] = new WeakMap();
  readonly #outcomes = new Memos<Outcome>('calculation', (field, note) =>
    workOut(field.node, this.#around(field, note)),
  );
  readonly #conditions = new Memos<boolean>('condition', (field, note) =>
    decide(field.node.readonlyWhen!, field.node, this.#around(field, note)),
  );
  readonly #locks = new Locks();
  /** The members that each container had when it was last gone through. */
  #members = new WeakMap<Field, readonly Field[]>();
  /** Whether a node, or one under it, needs upkeep. */
  readonly #relevant = new WeakMap<SchemaNode, boolean>();
  /** The fields that are blank because an input cannot be read. */
  readonly #unreadable = new WeakSet<Field>();

  constructor(private readonly form: Form) {}

  #around(field: Field, note: Note): Reader['around'] {
    return new Reader(this, field, note).around;
  }

  spotOf(container: Field, asker: Field): Spot {
    const note = (read: Field): void => {
      noteReading(asker, read);
      if (read.node.when) noteReading(asker, conditionOf(read));
    };
    return new FieldSpot(container, new Reader(this, asker, note));
  }

  computedValue(field: Field): unknown {
    return this.#follows(field) ? this.#outcomes.get(field).value : leafValue(field, this);
  }

  /** A `computeDefault` follows while it is blank, and after a load if it holds just what its inputs give. */
  #follows(field: Field): boolean {
    const { node, derived } = field;
    if (field.computed || derived || isBlankInput(collect(field))) return true;
    if (derived === false) return false;
    if (field.initial === nil && isSame(field.pstruct, field.start)) return true;
    const own = attempt(() => node.serialize(leafValue(field, this) ?? nil));
    return own !== nil && isSame(own, this.#outcomes.get(field).cstruct);
  }

  refill(field: Field): void {
    if (field.derived && !isSame(field.pstruct, this.#pstructFor(field)))
      change(field, 'widget', (writer) => writer.set(field, {}));
  }

  follow(written: Set<Field>, cause: Cause): void {
    if (cause === 'load' && written.has(this.form)) this.#startOver();
    const typedIn = new Set(cause === 'edit' ? written : []);
    // Conditions are asked afresh here, and then get their old answers back, so that `change` sees which have turned.
    const wasShown = new Map<Field, boolean | undefined>();
    try {
      for (let due = new Set(written), round = 0; due.size; round++) {
        if (round === MOST_ROUNDS) throw new Error(`The condition of "${[...due][0]!.path.join('.')}" is circular.`);
        const reached = this.#reach(this.#outdate(due, wasShown));
        const writer = new Writer(due);
        for (const field of reached) if (isComputed(field.node)) this.#show(field, writer, typedIn.has(field));
        for (const field of due) written.add(field);
        const lockable = [...reached].filter(({ node }) => conditionIn(node, 'readonlyWhen'));
        due = this.#locks.enforce(new Map(lockable.map((field) => [field, this.#conditions.get(field)])), due);
        // What was read before the values were put back is out of date.
        if (due.size) this.form.changeCounts[cause]!++;
      }
    } finally {
      for (const [field, shown] of wasShown) field.shownCache = shown;
    }
  }

  /** A post fills new rows without listing their fields, so nothing that is known can be relied on. */
  #startOver(): void {
    this.values = new WeakMap();
    this.#members = new WeakMap();
    this.#outcomes.clear();
    this.#conditions.clear();
  }

  /** Forgets all that rests on the written fields, however remotely. Returns the fields that this concerns. */
  #outdate(written: ReadonlySet<Field>, wasShown: Map<Field, boolean | undefined>): Field[] {
    const changed = new Set(written);
    const lockable: Field[] = [];
    const keepAnswer = (field: Field): void => void (wasShown.has(field) || wasShown.set(field, field.shownCache));
    this.remembered = new WeakMap();
    for (const field of changed) {
      if (field.parent) changed.add(field.parent);
      if (field.node.when) keepAnswer(field);
      this.values.delete(field);
      for (const reader of this.#outcomes.forgetReadersOf(field)) changed.add(reader);
      for (const reader of this.#conditions.forgetReadersOf(field)) lockable.push(reader);
      for (const reader of [...(field.dependents ?? []), ...(field.conditionSource?.dependents ?? [])]) {
        if (!reader.node.when) continue;
        keepAnswer(reader);
        reader.shownCache = undefined;
        changed.add(reader);
      }
    }
    return [...changed, ...lockable];
  }

  #isRelevant(node: SchemaNode): boolean {
    if (!this.#relevant.has(node)) this.#relevant.set(node, !!findNode(node, needsUpkeep));
    return this.#relevant.get(node)!;
  }

  /** The visible ones of these fields, and all that has newly come into view under them. */
  #reach(fields: readonly Field[]): Set<Field> {
    const reached = new Set<Field>();
    const visit = (field: Field, isNew: boolean): void => {
      if (!this.#isRelevant(field.node)) return;
      const before = isNew ? undefined : this.#members.get(field);
      if (isNew ? !field.shown : !field.visible) return void this.#members.delete(field);
      reached.add(field);
      const { members } = field;
      if (members === before || field.widget.holds === 'value') return;
      this.#members.set(field, members);
      const gone = new Set(before);
      for (const member of members) if (!gone.delete(member)) visit(member, true);
      for (const member of gone) member.walk((inner) => this.#letGo(inner));
    };
    for (const field of fields) if (!reached.has(field)) visit(field, false);
    return reached;
  }

  #letGo(field: Field): void {
    this.#outcomes.forget(field);
    this.#conditions.forget(field);
  }

  #pstructFor(field: Field): unknown {
    const { cstruct } = this.#outcomes.get(field);
    return field.widget.serialize(field, cstruct instanceof Invalid ? nil : cstruct);
  }

  #show(field: Field, writer: Writer, isTypedIn: boolean): void {
    if (!this.#follows(field)) return field.derived === false ? undefined : writer.set(field, { derived: false });
    const pstruct = this.#pstructFor(field);
    // A box that was just emptied stays so, or a person could not start over in it.
    if (isTypedIn && !field.computed) return writer.set(field, { derived: true });
    const start = field.computed || isSame(field.pstruct, field.start) ? DERIVED : field.start;
    const isUnreadable = this.#outcomes.get(field).value === UNREADABLE;
    const isAsShown = field.derived && isSame(pstruct, field.pstruct) && start === field.start;
    if (isAsShown && isUnreadable === this.#unreadable.has(field)) return;
    this.#unreadable[isUnreadable ? 'add' : 'delete'](field);
    writer.set(field, { pstruct, start, derived: true, absent: false, typed: undefined, problem: undefined });
  }
}
