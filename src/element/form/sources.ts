import { isContentType } from '../../content/protocol.js';
import { Form, type FormSource } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import { isNode } from '../../schema/node/is-node.js';
import { withCalculations } from './load-calculations.js';
import type { Reading } from './load-json-schema.js';

/** The ways in which `<schema-form>` is told its schema. */
type Kind = 'schema' | 'jsonSchema' | 'src' | 'json';

/** It gives a promise only where code or data has to be fetched. For a JSON Schema, it asks for the `reading`. */
export type DataReader = (
  kind: Kind,
  given: unknown,
  signal: AbortSignal,
  reading: () => Reading,
) => Form | Promise<Form>;

let readData: DataReader = () => {
  throw new TypeError(
    "'limone-forms/lean' takes only a node or a content type. Make a node with schemaFromJSON(), fromJSONSchema() " +
      "or fromStandardSchema(), or add: import 'limone-forms';",
  );
};

/** Lets every form take a schema that is data. */
export function readDataWith(reader: DataReader): void {
  readData = reader;
}

const settingsOf = ({ schemas, ui, load, markdown }: Reading): unknown[] => [schemas, ui, !load, !markdown];

/** Makes a form of the source that was given last. What an earlier one comes to is dropped. */
export class SourceLoader {
  kind: Kind | undefined;
  /** Settles once the form has been shown, or has failed. */
  loading: Promise<void> | undefined;
  #given: unknown;
  #abort: AbortController | undefined;
  /** What a JSON Schema was read with, if the source is one. */
  #reading: Reading | undefined;

  constructor(
    private readonly host: Reading,
    private readonly show: (form: Form | undefined) => void,
    private readonly fail: (error: Error) => void,
  ) {}

  get(kind: Kind): unknown {
    return kind === this.kind ? this.#given : undefined;
  }

  drop(): void {
    this.#abort?.abort();
    this.kind = this.#given = this.loading = this.#reading = undefined;
  }

  /** Reads a JSON Schema again if what it was read with has changed. One `load` is as good as another. */
  refresh(): void {
    const { host, kind } = this;
    const was = this.#reading;
    if (!was || isSame(settingsOf(was), settingsOf(host))) return;
    const given = this.#given;
    this.drop();
    this.use(kind!, given);
  }

  #takeReading(): Reading {
    const { schemas, ui, load, markdown } = this.host;
    return (this.#reading = { schemas, ui, load, markdown });
  }

  /** Clearing a kind that is not in use changes nothing, and neither does giving the same again. */
  use(kind: Kind, given: unknown): void {
    if (isSame(given ?? undefined, this.get(kind))) return;
    this.drop();
    if (given === undefined || given === null) return this.show(undefined);
    const { signal } = (this.#abort = new AbortController());
    const show = (form?: Form): void => void (signal.aborted || this.show(form));
    const fail = (error: unknown): void => void (signal.aborted || this.fail(error as Error));
    [this.kind, this.#given] = [kind, given];
    try {
      const isCode = kind === 'schema' && (isNode(given) || isContentType(given));
      const made = isCode
        ? withCalculations(() => new Form(given as FormSource))
        : readData(kind, given, signal, () => this.#takeReading());
      if (made instanceof Promise) this.loading = made.then(show).catch(fail);
      show(made instanceof Promise ? undefined : made);
    } catch (error) {
      fail(error);
    }
  }
}
