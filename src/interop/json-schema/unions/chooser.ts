import type { SchemaNode } from '../../../schema/node/node.js';
import { nil } from '../../../schema/values/sentinels.js';
import type { StandIn } from '../keeper.js';
import { ChoiceType } from '../types/choices.js';

/** The name of a branch's field, and its label. */
export type Option = [name: string, label: string];

/** The "Kind" select of a union. Under `exact` it may offer other options, and it is hidden if that is only one. */
export class ChooserType extends ChoiceType {
  /** `preset` is the one of the `simplified` options that a new value starts with. */
  constructor(
    options: readonly Option[],
    private readonly simplified?: readonly Option[],
    private readonly preset?: string,
  ) {
    super(options, true);
    this.schemas = [{ enum: [...new Set([...options, ...(simplified ?? [])].map(([name]) => name))] }];
  }

  override serializeExactly(node: SchemaNode, json: unknown): unknown {
    return json === nil && this.simplified ? (this.preset ?? nil) : super.serializeExactly(node, json);
  }

  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const { simplified = [], choices } = this;
    const isAmong = (options: readonly Option[]): boolean => options.some(([name]) => name === initial);
    const applies = initial === nil ? exact && !!this.simplified : isAmong(simplified) && (exact || !isAmong(choices));
    if (!applies) return super.standIn(node, initial, exact);
    const isDecided = simplified.length === 1 && initial !== nil;
    return { widget: isDecided ? { type: 'hidden' } : { type: 'select', values: simplified } };
  }
}
