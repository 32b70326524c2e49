import { Message } from '../../i18n/message.js';
import { isRecord } from '../../schema/values/data.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import { isClosable, isExact } from '../exact/presence.js';
import { isSet } from '../widget/attributes.js';
import type { DraftEntry, RowOrigin } from './draft-format.js';
import { setRows } from '../tree/change/edits.js';
import { isEdited } from '../tree/dirty.js';
import { ancestry } from '../tree/paths.js';
import { isSecret } from '../tree/secret.js';
import type { Field } from '../tree/field.js';
import { fillNew } from '../tree/change/fill.js';
import { isSame } from '../../schema/values/same.js';
import { wrongKind } from '../widget/widget.js';

// A draft is what a person changed, and is laid over whatever the form was loaded with.

const attribute = ({ widget }: Field, name: string): string => `${widget.options.attributes?.[name]}`.toLowerCase();

const isNeverStored = (field: Field): boolean => field.widget.multipart || field.computed || isSecret(field);

const isUnseen = (field: Field): boolean =>
  field.widget.holds === 'value' && (field.widget.frame === 'bare' || attribute(field, 'type') === 'hidden');

const isFixed = ({ widget: { options } }: Field): boolean =>
  !!options.readonly || isSet(options.attributes?.readonly) || isSet(options.attributes?.disabled);

/** Whether JSON keeps it as it is. A file is not. */
function isPlain(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return ['string', 'number', 'boolean'].includes(typeof value) || !value;
  return (Array.isArray(value) || isSame(value, { ...value })) && Object.values(value).every(isPlain);
}

const mayBeAbsent = (field: Field): boolean => (field.widget.holds === 'members' ? isClosable(field) : isExact(field));

/** Tells apart the fields that share a name: by a variant's branch, or else by their order. */
function branchOf(field: Field): string | undefined {
  const { node, parent } = field;
  if (node.branch !== undefined || !node.when || !parent) return node.branch;
  const namesakes = parent.children.filter(({ name }) => name === node.name);
  return namesakes.length > 1 ? `#${namesakes.indexOf(field)}` : undefined;
}

const kindOf = ({ widget, node }: Field): string => `${widget.tag} ${node.typ.notation ?? ''}`.trim();

/** A conditional group inside one of its own kind. While it is hidden it is open, and so is the next, with no end. */
const isEndless = ({ node, parent }: Field): boolean =>
  !!node.lazy && !!node.when && ancestry(parent).some((outer) => outer.node.lazy?.() === node.lazy!());

function leavesIn(field: Field): Field[] {
  if (field.widget.holds === 'rows' || isEndless(field)) return [];
  return field.widget.holds === 'value' ? [field] : field.members.flatMap(leavesIn);
}

/** Tells a row from the others by what no person can change in it, without storing that. */
function keyOf(row: Field): string | undefined {
  const leaves = leavesIn(row).filter((leaf) => (isUnseen(leaf) || isFixed(leaf)) && !isNeverStored(leaf));
  const marks = leaves.some(isUnseen) ? leaves.filter(isUnseen) : leaves;
  return marks.length ? hashOf(marks.map(({ pstruct }) => pstruct)) : undefined;
}

/** FNV-1a, of 32 bits. */
export function hashOf(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const char of JSON.stringify(value) ?? 'null') hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether a field's widget can show the value of an entry, which may be from an earlier schema. */
function fits(field: Field, { value, kind }: DraftEntry): boolean {
  const { widget } = field;
  const cstruct = attempt(() => widget.deserialize(field, value));
  const isInvalid = cstruct instanceof Invalid;
  if (kind === kindOf(field)) return !isInvalid || `${cstruct.msg}` !== `${wrongKind(field).msg}`;
  // A tick is no text, though its pstruct is.
  if (isInvalid || kind === 'sf-checkbox') return false;
  const shown = widget.serialize(field, cstruct);
  return isSame(shown, value) || (typeof value === 'string' && shown === value.trim());
}

/** Every value of an entry, in order. */
function valuesIn({ value, fields = [], rows = [] }: DraftEntry): unknown[] {
  return [...(value === undefined ? [] : [value]), ...[...fields, ...rows].flatMap(valuesIn)];
}

/** Takes and restores the draft of a form, from when it was loaded until it is loaded again. */
export class Draft {
  /** Fields that stay in the draft even if they come to equal their start, as they do when a content object is set. */
  readonly #pinned = new WeakSet<Field>();
  readonly #loadedRows = new WeakMap<Field, readonly Field[]>();
  /** What a restored draft said of rows that the form did not have. A value that is set late may bring them. */
  readonly #origins = new WeakMap<Field, RowOrigin>();
  readonly #removed = new WeakMap<Field, RowOrigin[]>();
  #changes = 0;
  /** The last `restore` has covered a value that is not the one which the draft was typed over. */
  coversNewer = false;

  constructor(private readonly form: Field) {}

  /** To be called for each field that is edited. */
  note(field: Field): void {
    this.#pinned[isEdited(field) ? 'add' : 'delete'](field);
    for (let above: Field | undefined = field; above; above = above.parent)
      if (above.widget.holds === 'rows') this.#loaded(above);
  }

  /** `undefined` if nothing that may be stored was changed. */
  take(): DraftEntry | undefined {
    return this.#entry(this.form, false);
  }

  /** Returns whether it changed anything. What a person has entered since the form was loaded stays. */
  restore(root: DraftEntry): boolean {
    this.#changes = 0;
    this.coversNewer = false;
    this.#put(this.form, root);
    return this.#changes > 0;
  }

  /** Whether the form has every value of a draft that was restored. One that only clears fields proves nothing. */
  holdsAll(root: DraftEntry): boolean {
    const values = valuesIn(root);
    const hasText = values.some((value) => (isRecord(value) ? Object.values(value) : [value].flat()).some(Boolean));
    return hasText && isSame(values, valuesIn(this.take() ?? { name: '' }));
  }

  /** Whether restoring a draft would bring nothing that the form does not show already. */
  shows(entry: DraftEntry, field = this.form): boolean {
    if (field.widget.holds !== 'members') {
      const { problem } = entry;
      return !problem && isSame(valuesIn(entry), valuesIn(this.#entry(field, true) ?? entry));
    }
    const shownBy = (inner: DraftEntry): boolean => {
      const child = field.children.find(
        ({ controlName, node }) => controlName === inner.name && node.branch === inner.branch,
      );
      return !child?.shown || this.shows(inner, child);
    };
    return entry.open !== field.absent && (entry.fields ?? []).every(shownBy);
  }

  #loaded(sequence: Field): readonly Field[] {
    if (!this.#loadedRows.has(sequence)) this.#loadedRows.set(sequence, (sequence.start as Field[] | null) ?? []);
    return this.#loadedRows.get(sequence)!;
  }

  #isKept(field: Field): boolean {
    return !isUnseen(field) && !isFixed(field) && !isNeverStored(field);
  }

  #entry(field: Field, whole: boolean): DraftEntry | undefined {
    const { holds } = field.widget;
    const isDue = ((whole || this.#pinned.has(field)) && !field.derived) || isEdited(field);
    if ((holds === 'value' && !isDue) || !this.#isKept(field)) return undefined;
    const open = mayBeAbsent(field) ? !field.absent : undefined;
    const head = (): DraftEntry => ({ name: field.controlName, branch: branchOf(field), open });
    if (holds === 'value') {
      const { pstruct, typed, problem, derived } = field;
      // A field that follows its inputs again is one that a person has emptied.
      const value = derived ? field.widget.serialize(field, nil) : pstruct;
      if (!isPlain(value)) return undefined;
      const { text, values } = typeof problem === 'string' ? new Message(problem) : (problem ?? {});
      const texts = Object.entries(values ?? {}).map(([name, one]) => [name, `${one}`]);
      return {
        ...head(),
        kind: kindOf(field),
        value,
        over: isPlain(field.start) ? hashOf(field.start) : undefined,
        typed: isPlain(typed) ? typed : undefined,
        problem: text === undefined ? undefined : { text, values: Object.fromEntries(texts) },
      };
    }
    if (holds === 'rows')
      return isDue || field.rows.some((row) => this.#entry(row, false))
        ? { ...head(), ...this.#rows(field) }
        : undefined;
    const members = field.absent || (isEndless(field) && !field.visible) ? (field.madeChildren ?? []) : field.children;
    const fields = members.flatMap((member) => this.#entry(member, whole) ?? []);
    return fields.length || (isDue && open !== undefined) ? { ...head(), fields } : undefined;
  }

  #rows(field: Field): Pick<DraftEntry, 'rows' | 'removed'> {
    const origins = new Map(this.#loaded(field).map((row, pos) => [row, { pos, key: keyOf(row) }]));
    const rows = field.rows.map((row) => {
      const from = this.#origins.get(row) ?? origins.get(row);
      origins.delete(row);
      return { name: row.controlName, ...this.#entry(row, true), from };
    });
    const removed = [...origins.values(), ...(this.#removed.get(field) ?? [])];
    return { rows, removed: removed.length ? removed : undefined };
  }

  #put(field: Field, entry: DraftEntry): void {
    if (!this.#isKept(field)) return;
    const { holds } = field.widget;
    const wasEdited = holds !== 'members' && isEdited(field);
    if (holds === 'members') this.#putMembers(field, entry);
    else if (holds === 'value' && entry.kind) this.#putValue(field, entry);
    else if (holds === 'rows' && entry.rows) this.#putRows(field, entry.rows, entry.removed ?? []);
    // Last, as an edit inside a closed group may open it.
    if (entry.open === field.absent && !wasEdited && mayBeAbsent(field)) {
      field.setAbsent(!entry.open);
      this.#changes++;
    }
  }

  #putMembers(field: Field, entry: DraftEntry): void {
    const entries = new Map(entry.fields?.map((one) => [JSON.stringify([one.name, one.branch]), one]));
    for (const child of entries.size ? field.children : []) {
      const named = (branch?: string): DraftEntry | undefined =>
        entries.get(JSON.stringify([child.controlName, branch]));
      const found = named(branchOf(child)) ?? named(child.node.branch);
      if (found) this.#put(child, found);
    }
  }

  #putValue(field: Field, entry: DraftEntry): void {
    if (isEdited(field) || !fits(field, entry)) return;
    const { value, kind } = entry;
    // Text that could not be read must not be read again under the rules of another type.
    const asTyped = kind === kindOf(field) || (entry.problem && field.node.typ.notation);
    const problem = asTyped && entry.problem ? new Message(entry.problem.text, entry.problem.values) : undefined;
    const typed = asTyped && typeof entry.typed?.shown === typeof value && entry.typed?.shown ? entry.typed : undefined;
    this.#pinned.add(field);
    if (!problem && !field.derived && isSame(value, field.pstruct)) return;
    this.coversNewer ||= entry.over !== undefined && kind === kindOf(field) && entry.over !== hashOf(field.start);
    field.enter(value, { typed, problem });
    field.form.calculations?.refill(field);
    this.#changes++;
  }

  #putRows(field: Field, entries: readonly DraftEntry[], removed: readonly RowOrigin[]): void {
    if (isEdited(field)) return;
    const loaded = this.#loaded(field);
    const free = new Map(loaded.map((row) => [row, keyOf(row)]));
    const byKey = new Map([...free].map(([row, key]) => [key, row]));
    const claim = (origin: RowOrigin | undefined): Field | undefined => {
      const candidates = origin ? [loaded[origin.pos], origin.key ? byKey.get(origin.key) : undefined] : [];
      const row = candidates.find((one) => one && free.has(one) && free.get(one) === origin!.key);
      return row && free.delete(row) ? row : undefined;
    };
    const claimed = entries.map(({ from }) => claim(from));
    // A row that was added may have been saved since, and must not come twice.
    const twins = new Map<string, Field[]>();
    const contentOf = (entry?: DraftEntry): string => JSON.stringify(entry && valuesIn(entry));
    for (const row of free.keys()) {
      const content = contentOf(this.#entry(row, true));
      if (!twins.get(content)?.push(row)) twins.set(content, [row]);
    }
    const rows = entries.map((entry, pos) => {
      const known = claimed[pos] ?? twins.get(contentOf(entry))?.shift();
      if (known) {
        free.delete(known);
        return known;
      }
      const row = fillNew(field.makeRow(), drop);
      if (entry.from) this.#origins.set(row, entry.from);
      return row;
    });
    this.#removed.set(
      field,
      removed.filter((origin) => !claim(origin)),
    );
    // Loaded rows that the draft knows nothing of are newer than it, and stay, unless they only make up a `minLen`.
    const all = [...rows, ...(field.node.cstructChildren(field.initial).length ? free.keys() : [])];
    this.#pinned.add(field);
    if (!isSame(all, field.rows)) {
      setRows(field, all);
      this.#changes++;
    }
    rows.forEach((row, pos) => this.#put(row, entries[pos]!));
  }
}
