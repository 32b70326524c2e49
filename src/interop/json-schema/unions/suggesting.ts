import type { SchemaNode } from '../../../schema/node/node.js';
import type { StandIn } from '../keeper.js';
import { type Schema, unionsOf } from '../model.js';
import { choicesOf, partsOf } from '../read/analysis.js';
import { JSONStringType } from '../types/scalars.js';

/** The texts that the branches of a text's unions list, beside the branches that take others. */
export function suggestionsIn(parts: readonly Schema[]): string[] {
  const listed = parts
    .flatMap(unionsOf)
    .flat()
    .flatMap((branch) => choicesOf([branch])?.map(([value]) => value) ?? suggestionsIn(partsOf([branch])));
  return [...new Set(listed)].filter((value): value is string => typeof value === 'string' && value !== '');
}

/** Text for which the schema names some values, though it takes more. Under `exact` its box suggests them. */
export class SuggestingType extends JSONStringType {
  constructor(private readonly values: readonly string[]) {
    super();
  }

  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const { values } = this;
    const needed = super.standIn(node, initial, exact);
    if (needed || !exact || (typeof initial === 'string' && /[\r\n]/.test(initial))) return needed;
    const widget = { type: 'autocompleteInput', values, minLength: 0, items: values.length };
    return { widget, improves: 'sf-text-input' };
  }
}
