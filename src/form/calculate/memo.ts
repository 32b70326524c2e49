import { Chain } from '../../schema/rules/chain.js';
import type { Field } from '../tree/field.js';

/** Is told of each field whose value, or whether it is shown, has been read. */
export type Note = (read: Field) => void;

/** Something that is worked out for a field, and kept until a field that it has read changes. */
class Memo<T> {
  result: { value: T } | undefined;
  isRunning = false;
  readonly sources = new Set<Field>();

  constructor(readonly field: Field) {}
}

const chain = /* @__PURE__ */ new Chain();

/** One kind of result for the fields of a form, with the links from what each has read. */
export class Memos<T> {
  #byField = new WeakMap<Field, Memo<T>>();
  #readers = new WeakMap<Field, Set<Memo<T>>>();

  /** `rule` is what an error calls the work. */
  constructor(
    private readonly rule: string,
    private readonly work: (field: Field, note: Note) => T,
  ) {}

  get(field: Field): T {
    const memo = this.#byField.get(field) ?? new Memo<T>(field);
    if (memo.result) return memo.result.value;
    if (memo.isRunning)
      throw new Error(`The ${this.rule} of "${field.path.join('.')}" is circular: it depends on itself.`);
    this.#byField.set(field, memo);
    memo.isRunning = true;
    const end = (result?: { value: T }): void => {
      memo.isRunning = false;
      memo.result = result;
    };
    chain.take({
      compute: () => this.work(field, (read) => this.#link(memo, read)),
      keep: (value) => end({ value: value as T }),
      abandon: end,
    });
    return memo.result!.value;
  }

  #link(memo: Memo<T>, source: Field): void {
    memo.sources.add(source);
    if (!this.#readers.get(source)?.add(memo)) this.#readers.set(source, new Set([memo]));
  }

  /** Forgets a field's own result. */
  forget(field: Field): void {
    const memo = this.#byField.get(field);
    if (!memo) return;
    for (const source of memo.sources) this.#readers.get(source)!.delete(memo);
    this.#byField.delete(field);
  }

  /** Forgets the results that were worked out from a field, and returns whose they were. */
  forgetReadersOf(source: Field): Field[] {
    const readers = Array.from(this.#readers.get(source) ?? [], ({ field }) => field);
    for (const reader of readers) this.forget(reader);
    return readers;
  }

  clear(): void {
    this.#byField = new WeakMap();
    this.#readers = new WeakMap();
  }
}
