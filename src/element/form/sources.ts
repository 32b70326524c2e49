import { isContentType } from '../../content/protocol.js';
import { Form, type FormSource } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import { schemaFromJSON } from '../../interop/document/from-json.js';
import { isJSONSchema } from '../../interop/json-schema/detect.js';
import { isNode } from '../../schema/node/is-node.js';

/** The ways in which `<schema-form>` is told its schema. */
type Kind = 'schema' | 'jsonSchema' | 'src' | 'json';

async function fromJSONSchema(schema: unknown, pointer?: string): Promise<Form> {
  const { nodeFrom } = await import('./load-json-schema.js');
  return new Form(nodeFrom(schema, pointer));
}

function fromSchema(schema: unknown, pointer?: string): Form | Promise<Form> {
  if (isNode(schema) || isContentType(schema)) return new Form(schema as FormSource);
  if (pointer || '~standard' in Object(schema) || isJSONSchema(schema)) return fromJSONSchema(schema, pointer);
  return new Form(schemaFromJSON(schema));
}

/** It is a promise only where code or data has to be fetched. */
function formFrom(kind: Kind, given: unknown, signal: AbortSignal): Form | Promise<Form> {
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

  constructor(
    private readonly show: (form: Form | undefined) => void,
    private readonly fail: (error: Error) => void,
  ) {}

  get(kind: Kind): unknown {
    return kind === this.kind ? this.#given : undefined;
  }

  drop(): void {
    this.#abort?.abort();
    this.kind = this.#given = this.loading = undefined;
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
      const made = formFrom(kind, given, signal);
      if (made instanceof Promise) this.loading = made.then(show).catch(fail);
      show(made instanceof Promise ? undefined : made);
    } catch (error) {
      fail(error);
    }
  }
}
