import { announce, type Cell, type Root, rootOf, rowsOf } from '../cell.js';
import type { Transaction } from '../change/transaction.js';
import { isIndex } from './array.js';

// `Array.prototype.splice.call(rows, …)` goes around the view's own `splice`, and reaches its proxy as single reads and
// writes. The language fixes their order, so a call can be told by its steps since it read `length`:
//
//   c  reads `constructor`     m  writes a value that it has read     d  deletes
//   h  asks `in`               a  writes past the old end             l  writes `length`
//   g  reads a row             s  writes any other value
//
// `push` and `fill` take just the steps of an application's own assignments, which must stand, so they have no pattern.
const CALLS = {
  popOrShift: /^g(hgm)*(dl?)?$/,
  unshift: /^hga(hg[ma])*[sma]*l?$/,
  splice: /^c(hg)*(hg[ma])*d*[sma]*l?$/,
  copyWithin: /^(hgm)+$/,
  reverse: /^(hghgmm)*hghgmm?$/,
  sort: /^(hg)+m+$/,
};

/** What has happened to an array since its `length` was read. */
class Trace {
  steps = '';
  lastStep = '';
  /** The rows that were read right after `in`, which only the built-in methods do. */
  readonly values = new Set<unknown>();
  reads = 0;
  firstRead: number | undefined;
  writes = 0;
  lastWrite = -1;
  readonly changes: Transaction[] = [];
  /** The content's, after the last write. */
  revision = 0;

  constructor(readonly length: number) {}

  add(step: string): void {
    this.steps += step;
    this.lastStep = step;
  }

  /** The step that a write is, or none if no built-in method would make it now. */
  stepFor(key: string, value: [unknown?]): string | undefined {
    if (key === 'length') return 'l';
    const pos = +key;
    // Rows are deleted from the end.
    const end = this.lastStep === 'd' ? this.lastWrite : this.length;
    if (!value.length) return pos === end - 1 ? 'd' : undefined;
    const isMove = this.values.has(value[0]) && this.writes < this.reads;
    // New items are written in order, from where the call has taken rows out.
    const followsOn = /[sma]/.test(this.lastStep) && pos === this.lastWrite + 1;
    const isFirstItem = this.writes ? this.resizes() : pos === (this.firstRead ?? this.length);
    if (pos >= this.length) return isMove || followsOn || isFirstItem ? 'a' : undefined;
    if (isMove) return 'm';
    return isFirstItem || (followsOn && this.writes < this.reads) ? 's' : undefined;
  }

  /** Such a call goes on until it writes `length`. */
  private resizes(): boolean {
    return /[ad]/.test(this.steps);
  }
}

/** Follows the use of one array, so that a borrowed method which is refused halfway is taken back as a whole. */
export class BorrowedCall {
  #trace: Trace | undefined;
  /** A method was looked up on the array itself, so the next steps are no borrowed one's. */
  #isOwnCall = false;
  /** What validators and listeners do is no step. */
  #isWriting = false;

  constructor(private readonly cell: Cell) {}

  get(key: string | symbol): void {
    if (this.#isWriting) return;
    const trace = this.#trace;
    if (key === 'length') {
      this.#trace = this.#isOwnCall ? undefined : new Trace(rowsOf(this.cell).length);
      this.#isOwnCall = false;
    } else if (key === 'constructor') {
      if (trace?.lastStep === '') trace.add('c');
      else this.#trace = undefined;
    } else if (typeof key === 'symbol' || Object.hasOwn(Array.prototype, key)) {
      this.#isOwnCall = key === Symbol.isConcatSpreadable || typeof Reflect.get(Array.prototype, key) === 'function';
      this.#trace = undefined;
    } else if (trace && isIndex(key) && (trace.lastStep === 'h' || trace.lastStep === '')) {
      if (trace.lastStep === 'h') {
        trace.values.add(this.cell.data[key]);
        trace.firstRead ??= +key;
        trace.reads++;
      }
      trace.add('g');
    } else {
      this.#trace = undefined;
    }
  }

  has(): void {
    if (!this.#isWriting) this.#trace?.add('h');
  }

  /** Makes a write, or without a value a deletion. If it throws, the call that it belongs to is undone. */
  write(key: string, value: [unknown?], action: () => boolean): boolean {
    const root = rootOf(this.cell)!;
    if (root.journal) return action();
    const trace = this.#follow(root, key, value);
    if (!trace) return action();
    try {
      return this.#record(root, trace, action);
    } catch (error) {
      this.#trace = undefined;
      if (trace.changes.length && Object.values(CALLS).some((call) => call.test(trace.steps))) {
        for (const transaction of trace.changes.reverse()) transaction.undo();
        announce(root);
      }
      throw error;
    }
  }

  /** Adds a write to the trace and returns that, unless the write shows that no borrowed method is running. */
  #follow(root: Root, key: string, value: [unknown?]): Trace | undefined {
    const trace = this.#trace;
    this.#trace = undefined;
    if (!trace?.steps || (trace.writes && trace.revision !== root.revision)) return undefined;
    const step = trace.stepFor(key, value);
    if (!step) return undefined;
    // No call outlasts the code that is running now.
    if (!trace.writes) queueMicrotask(() => this.#forget(trace));
    trace.add(step);
    trace.writes++;
    trace.lastWrite = +key;
    if (step !== 'l') this.#trace = trace;
    return trace;
  }

  #forget(trace: Trace): void {
    if (this.#trace === trace) this.#trace = undefined;
  }

  #record(root: Root, trace: Trace, action: () => boolean): boolean {
    this.#isWriting = true;
    root.journal = trace.changes;
    try {
      return action();
    } finally {
      this.#isWriting = false;
      root.journal = undefined;
      trace.revision = root.revision;
    }
  }
}
