import { showValue } from '../../i18n/message.js';
import type { Shape } from '../../schema/node/document-entry.js';
import { type Data, isRecord } from '../../schema/values/data.js';
import { limits } from '../../schema/read/limits.js';
import { isMarkdown } from '../../schema/text/markdown.js';
import { isTextKey } from '../../schema/text/node-texts.js';
import { suggest } from '../../schema/values/suggest.js';
import { SchemaDocumentError } from './format.js';

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return value.every((member) => typeof member === 'string') ? 'array of strings' : 'array';
  if (value === null) return 'null';
  return typeof value !== 'object' || isRecord(value) ? typeof value : 'instance';
}

/** Most steps are short names, and there are several for each node. */
const showStep = (step: unknown): string => (typeof step === 'string' && step.length <= 100 ? step : showValue(step));

/** A place in a document, both as the path of a field and as a JSON pointer. */
export class Place {
  constructor(
    readonly path = '',
    readonly pointer = '',
    readonly depth = 0,
  ) {}

  at(step: string | number): Place {
    return new Place(this.path, `${this.pointer}/${showStep(step)}`, this.depth);
  }

  /** The place of a node that is listed here. */
  child(step: string | number, name: unknown): Place {
    const path = `${this.path && `${this.path}.`}${showStep((typeof name === 'string' && name) || step)}`;
    return new Place(path, `${this.pointer}/${step}`, this.depth + 1);
  }

  fail(problem: string, cause?: unknown): never {
    const where = `${this.path ? `"${this.path}"` : 'the root'}${this.pointer && ` (${this.pointer})`}`;
    const error = new SchemaDocumentError(`Schema document, at ${where}: ${problem}`, { cause });
    throw Object.assign(error, { pointer: this.pointer });
  }

  limit(name: keyof typeof limits, isOver: boolean): void {
    if (isOver) this.fail(`the limit "${name}" is ${limits[name]}.`);
  }

  /** Runs code that knows nothing of documents, and gives its errors this place. */
  guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (error instanceof SchemaDocumentError) throw error;
      return this.fail((error as Error).message, error);
    }
  }

  expect(value: unknown, kinds: string): void {
    const found = kindOf(value);
    if (kinds && !kinds.split('|').some((kind) => found.startsWith(kind)))
      this.fail(`expected ${kinds.replaceAll('|', ' or ')}, found ${found}.`);
  }

  /** A string, or the JSON of Markdown. */
  #expectText(value: unknown): void {
    if (kindOf(value) !== 'object') this.expect(value, 'string');
    else if (!isMarkdown(value) || Object.keys(value).length > 1)
      this.fail('expected string or { "markdown": string }.');
  }

  pick<T>(what: string, table: Readonly<Record<string, T>>, name: unknown): T {
    this.expect(name, 'string');
    if (!Object.hasOwn(table, name as string))
      this.fail(`unknown ${what} "${showValue(name)}". ${suggest(name as string, Object.keys(table))}`);
    return table[name as string]!;
  }

  check(options: Data, shape: Shape): void {
    for (const [key, value] of Object.entries(options)) {
      const at = this.at(key);
      if (value === undefined) continue;
      const kinds = at.pick('option', shape, key).replace('!', '');
      if (kinds && isTextKey(key)) at.#expectText(value);
      else at.expect(value, kinds);
      if (kinds && key === 'labels') (value as unknown[]).forEach((label, pos) => at.at(pos).#expectText(label));
    }
    for (const key in shape)
      if (shape[key]!.endsWith('!') && options[key] === undefined) this.fail(`"${key}" is required.`);
  }
}
