import type { ContentLike } from '../../content/protocol.js';
import type { Form } from '../../form/tree/form.js';
import type { Errors } from '../../form/validation/messages.js';
import type { SourceLoader } from './sources.js';
import { parseState } from './state.js';
import type { ValueController } from './value-controller.js';

interface Host extends Element {
  readonly form: Form | undefined;
  readonly content: ContentLike | undefined;
  setErrors(errors: Errors): void;
}

/** Reads the scripts that a page has written inside `<schema-form>`: a schema, and the state to start from. */
export class MarkupReader {
  /** The text of the state that was taken last. */
  #taken: string | undefined;

  constructor(
    private readonly host: Host,
    private readonly source: SourceLoader,
    private readonly value: ValueController,
  ) {}

  /** Uses the schema in a child script, or that of a content object, unless the element was given another. */
  takeSchema(): void {
    const { host, source } = this;
    const text = this.#textOf('script[type$="json"]:not([data-state], [data-sf-handover])');
    const hasNone = !source.kind && !host.form;
    if (text !== undefined && (hasNone || source.kind === 'json')) source.use('json', text);
    else if (hasNone && host.content) source.use('schema', host.content.constructor);
  }

  /** Puts the state into the form, unless that was done already. Throws for as long as the script is wrong. */
  takeState(): void {
    const text = this.#textOf('script[data-state]');
    if (!text || text === this.#taken) return;
    const { cstruct, errors } = parseState(text);
    this.#taken = text;
    if (cstruct !== undefined) this.value.startFrom(cstruct);
    if (errors && Object.keys(errors).length) this.host.setErrors(errors);
  }

  #textOf(selector: string): string | undefined {
    return [...this.host.children].find((child) => child.matches(selector))?.textContent;
  }
}
