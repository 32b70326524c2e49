// A plain model of one form, for tests that do the same random things to both and then compare them.
import fc from 'fast-check';
import { Form } from 'limone-forms/form';
import { boolean, drop, integer, length, mapping, type SchemaNode, sequence, string } from 'limone-forms/schema';
import type { Values } from 'limone-forms/schema';
import { expect } from 'vitest';

type Answer = string | undefined;

/** It has conditions, validators and async checks that read other fields, on single fields, a group and a list. */
function schemaWith(answer: (verdict: Answer) => Promise<Answer> | Answer): SchemaNode {
  const refusing =
    <T>(message: string, test: (value: T, values: Values) => boolean) =>
    (_node: SchemaNode, value: T, { values }: { values: Values }) =>
      answer(test(value, values) ? message : undefined);
  const row = mapping({
    n: integer({ validator: (_node, n, { values }) => !(n > (values.limit as number)) || 'Over the limit' }),
    note: string({
      missing: drop,
      when: ({ vip }) => vip,
      asyncValidator: refusing('Rude', (note) => note === 'root'),
    }),
  });
  const isBooked = ({ room }: { room: string }, { user }: Values) => room === 'attic' || room === user;
  const isDescending = ([first, second]: { n: number }[]) => !!second && first!.n > second.n;
  return mapping({
    user: string({ validator: length(2), asyncValidator: refusing('Taken', (user) => user === 'root') }),
    limit: integer(),
    vip: boolean(),
    code: string({ when: { field: 'vip' } }),
    booking: mapping(
      { room: string(), day: string({ missing: drop }) },
      { asyncValidator: refusing('Booked', isBooked) },
    ),
    rows: sequence(row, { asyncValidator: refusing('Out of order', isDescending) }),
  });
}

const answeredAtOnce = schemaWith((verdict) => verdict);

export interface Data {
  user: string;
  limit: number;
  vip: boolean;
  code?: string;
  booking: { room: string; day?: string };
  rows: { n: number; note?: string }[];
}

export const records: Data[] = [
  { user: 'ada', limit: 5, vip: false, booking: { room: 'hall' }, rows: [] },
  {
    user: 'bo',
    limit: 9,
    vip: true,
    code: 'c',
    booking: { room: 'hall', day: 'mon' },
    rows: [{ n: 1, note: 'a' }, { n: 7 }],
  },
  { user: 'cy', limit: 7, vip: false, booking: { room: 'attic' }, rows: [{ n: 7 }, { n: 2 }] },
];

/** `start` is the text that was loaded or last saved. A load makes a new box. */
export interface Box {
  text: string;
  start: string;
}
export type Row = { n: Box; note: Box };

export const boxOf = (value: unknown): Box => ({ text: `${value || ''}`, start: `${value || ''}` });
const rowOf = ({ n, note }: Partial<Data['rows'][0]>): Row => ({ n: boxOf(n), note: boxOf(note) });

export const step = (kinds: string) =>
  fc.record({ kind: fc.constantFrom(...kinds.split(' ')), a: fc.nat(50), b: fc.nat(50) });
export type Step = { kind: string; a: number; b: number };

export const pick = <T>(list: readonly T[], index: number): T => list[index % list.length]!;
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Mostly valid, so that many submits get through. */
function textFor(path: string, index: number): string {
  if (path === 'vip') return pick(['true', ''], index);
  if (/limit|n$/.test(path)) return pick(['1', '2', '2', '5', '7', '9', '9', '9', 'x', ''], index);
  return pick(['ada', 'bo', 'hall', 'hall', 'cy', 'dee', 'root', 'attic', 'z', ''], index);
}

export class Model {
  /** The async checks that were asked and have not answered. Calling one answers it. */
  readonly questions: (() => void)[] = [];
  readonly schema = schemaWith((verdict) => new Promise((resolve) => this.questions.push(() => resolve(verdict))));
  form!: Form;
  /** What `reset()` goes back to. */
  stored!: Data;
  boxes!: Record<string, Box>;
  rows!: Row[];
  startRows!: Row[];

  start(data: Data): void {
    const { user, limit, vip, code, booking } = (this.stored = data);
    const values = { user, limit, vip, code, 'booking.room': booking.room, 'booking.day': booking.day };
    this.boxes = Object.fromEntries(Object.entries(values).map(([path, value]) => [path, boxOf(value)]));
    this.rows = this.startRows = data.rows.map(rowOf);
  }

  get all(): [path: string, box: Box][] {
    const inRows = this.rows.flatMap((row, pos) =>
      Object.entries(row).map(([name, box]) => [`rows.${pos}.${name}`, box]),
    );
    return [...Object.entries(this.boxes), ...(inRows as [string, Box][])];
  }

  get visible(): [path: string, box: Box][] {
    return this.all.filter(([path]) => this.boxes.vip!.text || !/code|note/.test(path));
  }

  /** Does a step to the form and to the model. `type` enters a text as a person would. */
  async perform({ kind, a, b }: Step, type = enter): Promise<void> {
    const { form, rows } = this;
    const list = form.get('rows');
    if (kind === 'type' || kind === 'leave') {
      const [path, box] = pick(this.visible, a);
      await type(form, path, (box.text = textFor(path, b)));
      if (kind === 'leave') form.get(path).leave();
    } else if (kind === 'add') {
      this.rows = [...rows, { n: boxOf(1 + (a % 9)), note: boxOf('') }];
      list.addRow({ n: 1 + (a % 9) });
    } else if (kind === 'remove' && rows.length) {
      this.rows = rows.filter((row) => row !== pick(rows, a));
      list.removeRow(a % rows.length);
    } else if (kind === 'move' && rows.length) {
      this.rows = [pick(rows, a), ...rows.filter((row) => row !== pick(rows, a))];
      list.moveRow(a % rows.length, 0);
    } else if (kind === 'reset') {
      this.start(this.stored);
      form.reset();
    } else if (kind === 'load') {
      this.start(pick(records, a));
      form.load(this.stored);
    } else if (kind === 'loadField' || kind === 'resetField') {
      const path = pick(['user', 'limit', 'vip', 'booking.room'], a);
      const { text } = (this.boxes[path] = boxOf(
        kind === 'loadField' ? textFor(path, b % 7) : this.boxes[path]!.start,
      ));
      if (kind === 'resetField') form.get(path).reset();
      else form.get(path).load(path === 'vip' ? !!text : text);
    } else if (kind === 'loadRows') {
      this.rows = this.startRows = pick(records, a).rows.map(rowOf);
      list.load(pick(records, a).rows);
    } else if (kind === 'widget') {
      form.setWidgets({ [pick(['user', 'booking.room', 'rows.*.note'], a)]: pick(['textArea', 'textInput'], b) });
    } else if (kind === 'answer' && this.questions.length) {
      this.questions.splice(a % this.questions.length, 1)[0]!();
    }
  }

  /** Answers every question, and those that follow from the answers. */
  async answerAll(): Promise<void> {
    do {
      for (const answer of this.questions.splice(0)) answer();
      await nextTask();
    } while (this.questions.length);
  }

  /** The verdict of a new form into which the model's texts are typed. */
  async truth(): Promise<{ value: unknown; errors: Record<string, string> }> {
    const fresh = new Form(answeredAtOnce, { validateOn: 'submit' });
    this.rows.forEach(() => fresh.get('rows').addRow());
    for (const [path, { text }] of this.all) await enter(fresh, path, text);
    await fresh.check();
    return { value: fresh.value, errors: fresh.errors };
  }

  /** Compares without touching the form, so that questions stay open. `reported` is a message that a server gave. */
  async compare(reported?: string): Promise<void> {
    const { form } = this;
    const { value, errors } = await this.truth();
    const held = this.all.map(([path]) => [path, form.get(path).pstruct ?? '']);
    expect(held).toEqual(this.all.map(([path, { text }]) => [path, text]));
    expect(form.get('rows').rows).toHaveLength(this.rows.length);
    const hasMoved =
      this.rows.length !== this.startRows.length || this.rows.some((row, pos) => row !== this.startRows[pos]);
    expect(form.dirty).toBe(hasMoved || this.visible.some(([, { text, start }]) => text !== start));
    // A message may be still to come, but none that shows may be out of date.
    const shown = Object.entries(form.errors).filter(([, text]) => !reported || !text.includes(reported));
    expect(errors).toMatchObject(Object.fromEntries(shown));
    if (form.value === undefined) return;
    // Only an async check of what was loaded, and never asked about, may still refuse a value.
    const isTrusted = ([path, text]: [string, string]) => /Taken|Rude|Booked|order/.test(text) && !form.get(path).dirty;
    if (value) expect(form.value).toEqual(value);
    else expect(Object.entries(errors).filter((error) => !isTrusted(error))).toEqual([]);
  }

  /** Has the form checked as a submit does, and demands the very verdict of a new one. */
  async compareVerdicts(): Promise<void> {
    const { form } = this;
    const [isValid] = await Promise.all([form.check(), this.answerAll()]);
    const { value, errors } = await this.truth();
    expect({ isValid, value: form.value, errors: form.errors }).toEqual({ isValid: !!value, value, errors });
  }
}

async function enter(form: Form, path: string, text: string): Promise<void> {
  form.get(path).enter(path === 'vip' ? text || undefined : text);
}
