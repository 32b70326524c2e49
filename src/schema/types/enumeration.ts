import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { titleOf } from '../node/titles.js';
import { labelled } from '../rules/choice-list.js';
import type { TextLike } from '../text/markdown.js';
import { ScalarType } from './scalar.js';

type Literal = string | number | boolean | bigint;

export interface EnumerationOptions {
  /** A TypeScript enum or an object like one, whose names are the cstructs; or a list of literals. */
  values: readonly Literal[] | Readonly<Record<string, unknown>>;
  /** What a form shows for each member, in the same order. */
  labels?: readonly TextLike[];
}

function entriesOf(values: EnumerationOptions['values']): [string, unknown][] {
  if (Array.isArray(values)) return values.map((value) => [`${value}`, value]);
  const record = values as Record<string, unknown>;
  // A numeric enum also maps each number back to its name.
  return Object.entries(record).filter(([key, name]) => typeof name !== 'string' || record[name] !== +key);
}

/** One of a fixed set of values. */
export class EnumerationType extends ScalarType<unknown, EnumerationOptions> {
  static override readonly optionNames: readonly string[] = ['values', 'labels'];
  private readonly values: Map<unknown, unknown>;
  private readonly names: Map<unknown, string>;

  constructor(options: EnumerationOptions) {
    super(options);
    if (!options?.values || typeof options.values !== 'object') {
      throw new TypeError('An enumeration needs values: an enum, or a list of literals.');
    }
    const entries = entriesOf(options.values);
    this.values = new Map(entries);
    // Of two names for one value, the first is written.
    this.names = new Map(entries.map(([name, value]) => [value, name] as const).reverse());
    const twice = entries.find(([name, value]) => !Object.is(this.values.get(name), value));
    if (twice) throw new TypeError(`Two values of an enumeration are both written "${twice[0]}".`);
  }

  /** Each member's cstruct and label, for a select. */
  get choices(): { value: string; label: string; markdown?: string }[] {
    const { values, labels } = this.options;
    return entriesOf(values).map(([name], pos) => ({
      value: name,
      ...labelled(labels?.[pos] ?? (Array.isArray(values) ? name : titleOf(name))),
    }));
  }

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    // Not through `parse`, which takes a text for a name first: one member's value may be another's name.
    return this.names.get(appstruct) ?? super.serialize(node, appstruct);
  }

  protected parse(node: SchemaNode, val: unknown): unknown | Invalid {
    if (this.values.has(val)) return this.values.get(val);
    if (this.names.has(val)) return val;
    const choices = [...this.values.keys()].slice(0, 100).join(', ');
    return failure(node, message('"${val}" is not one of ${choices}', { val, choices }));
  }

  protected override write(value: unknown): string {
    return this.names.get(value)!;
  }
}

type ValueOf<E> = E extends readonly (infer V)[] ? V : E[Exclude<keyof E, number>];

/** `enumeration(Color)` for a TypeScript enum, or `enumeration(['s', 'm', 'l'])`. */
export function enumeration<
  const E extends EnumerationOptions['values'],
  const O extends NodeOptions<ValueOf<E>> & Omit<EnumerationOptions, 'values'>,
>(values: E, options?: O): Built<ValueOf<E>, O> {
  return build(EnumerationType, { ...options, values });
}

export const inDocuments: TypeEntries = {
  enumeration: {
    Type: EnumerationType,
    options: { values: 'array|object!', labels: 'array' },
    family: 'other',
  },
};
