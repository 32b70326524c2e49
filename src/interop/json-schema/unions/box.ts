import type { SchemaNode } from '../../../schema/node/node.js';
import type { WidgetDescription } from '../../../schema/node/options.js';
import { accepts } from '../check/evaluate.js';
import { words } from '../fields/words.js';
import { Verbatim } from '../keep/verbatim.js';
import type { StandIn } from '../keeper.js';
import { kindOf, type Schema } from '../model.js';
import { type Choice, choicesOf, shownKinds } from '../read/analysis.js';

export type Scalar = string | number | boolean;

export const isScalar = (json: unknown): json is Scalar => ['string', 'number', 'boolean'].includes(typeof json);

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/**
 * One box for a value that may be text, a number, `true` or `false`. What reads as a number or a boolean is one, where
 * the schema has that kind. Text that would read so stands in double quotes.
 */
export class Box {
  private readonly kinds: ReadonlySet<string>;

  constructor(
    private readonly schemas: readonly Schema[],
    private readonly branches: readonly (readonly Schema[])[],
  ) {
    this.kinds = new Set(branches.flatMap((branch) => shownKinds(branch) ?? []));
  }

  private literal(text: string): number | boolean | undefined {
    const { kinds } = this;
    if (text === 'true' || text === 'false') return kinds.has('boolean') ? text === 'true' : undefined;
    const number = NUMBER.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(number) || !(kinds.has('number') || kinds.has(kindOf(number)))) return undefined;
    if (`${number}` === text) return number;
    // As a number, the version 1.10 or a long id would lose digits.
    const isLong = text.replace(/e.*|\D/gi, '').length > 15;
    return isLong || accepts(this.schemas, text) ? undefined : number;
  }

  private needsQuotes(text: string): boolean {
    const bare = /^("*)(.*?)\1$/s.exec(text)![2]!;
    return bare === '' || this.literal(bare) !== undefined;
  }

  private read(text: string): Scalar {
    const inner = /^"(.*)"$/s.exec(text)?.[1];
    return inner !== undefined && this.needsQuotes(inner) ? inner : (this.literal(text) ?? text);
  }

  cstructOf(json: Scalar): Verbatim {
    return new Verbatim(json, typeof json === 'string' && this.needsQuotes(json) ? `"${json}"` : `${json}`);
  }

  private widgetFor(text: string): WidgetDescription {
    if (/[\r\n]/.test(text)) return { type: 'textArea', strip: false, rows: Math.min(text.split('\n').length, 12) };
    const lists = this.branches.map((branch): Choice[] | undefined => {
      const isBoolean = shownKinds(branch)?.join() === 'boolean';
      return choicesOf(branch) ?? (isBoolean ? [[true], [false]] : undefined);
    });
    const choices = lists.flatMap((list) => list ?? []);
    const labels = new Map(choices.map(([json, label]) => [`${this.cstructOf(json as Scalar)}`, label]));
    if (!labels.size) return { type: 'textInput' };
    if (lists.includes(undefined) || (text && !labels.has(text))) {
      return { type: 'autocompleteInput', values: [...labels.keys()], minLength: 0, items: labels.size };
    }
    const word = (value: string): string => (value === 'true' || value === 'false' ? words[value] : value);
    return { type: 'select', values: [...labels].map(([value, label]) => [value, label ?? word(value)]) };
  }

  /** What takes the place of a union's "Kind" select and branches. A widget that the node was given is used. */
  standIn({ widget }: SchemaNode, initial: unknown): StandIn {
    const text = initial instanceof Verbatim ? `${initial}` : '';
    const given = (typeof widget === 'string' ? { type: widget } : widget) as WidgetDescription | undefined;
    const isGiven = !!given?.type && given.type !== 'default' && !/[\r\n]/.test(text);
    // A text area gives `\n` for every line end.
    const lineEnd = text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? '\r\n' : '\n';
    return {
      widget: isGiven ? given : this.widgetFor(text),
      read: (entered) =>
        typeof entered === 'string' ? this.cstructOf(this.read(entered.replaceAll('\n', lineEnd))) : entered,
    };
  }
}
