import { isContentType } from '../../content/protocol.js';
import { Form, type FormSource } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import { schemaFromJSON } from '../../interop/document/from-json.js';
import { isJSONSchema } from '../../interop/json-schema/detect.js';
import { isNode } from '../../schema/node/is-node.js';
import type { Reading, Source } from './load-json-schema.js';

/** The ways in which `<schema-form>` is told its schema. */
type Kind = 'schema' | 'jsonSchema' | 'src' | 'json';

type FromJSONSchema = (schema: unknown, source?: Source) => Promise<Form>;

/** It is a promise only where code or data has to be fetched. */
function formFrom(
  kind: Kind,
  given: unknown,
  signal: AbortSignal,
  fromJSONSchema: FromJSONSchema,
): Form | Promise<Form> {
  function fromSchema(schema: unknown, source?: Source): Form | Promise<Form> {
    if (isNode(schema) || isContentType(schema)) return new Form(schema as FormSource);
    if (source?.pointer || '~standard' in Object(schema) || isJSONSchema(schema)) return fromJSONSchema(schema, source);
    return new Form(schemaFromJSON(schema));
  }

  if (kind === 'schema') return fromSchema(given);
  if (kind === 'jsonSchema') return fromJSONSchema(given);
  const text = given as string;
  if (kind === 'src') return import('./load-schema.js').then(({ load }) => load(text, signal, fromSchema));
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return import('./load-schema.js').then(({ parseDocument }) => fromSchema(parseDocument(text)));
  }
  return fromSchema(parsed);
}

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
    if (!was || isSame([was.schemas, was.ui, !was.load], [host.schemas, host.ui, !host.load])) return;
    const given = this.#given;
    this.drop();
    this.use(kind!, given);
  }

  async #fromJSONSchema(signal: AbortSignal, schema: unknown, source?: Source): Promise<Form> {
    const { nodeFrom } = await import('./load-json-schema.js');
    signal.throwIfAborted();
    const { schemas, ui, load } = this.host;
    this.#reading = { schemas, ui, load };
    return new Form(await nodeFrom(schema, this.#reading, source));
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
      const made = formFrom(kind, given, signal, (schema, source) => this.#fromJSONSchema(signal, schema, source));
      if (made instanceof Promise) this.loading = made.then(show).catch(fail);
      show(made instanceof Promise ? undefined : made);
    } catch (error) {
      fail(error);
    }
  }
}
