import { keeperOf } from '../../interop/json-schema/keeper.js';
import { checkOptions } from '../../schema/mistakes/check-options.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { findNode } from '../../schema/node/search.js';
import { calculates, currencyFieldOf } from '../../schema/rules/check-calculations.js';
import { checkRules } from '../../schema/rules/check-rules.js';
import { offerOf } from '../../schema/rules/offer.js';

/** Throws or warns for a programmer's mistakes in the schema of a form. Returns whether it has any rule. */
export function checkSchema(node: SchemaNode): boolean {
  // What a JSON Schema makes has no options of the application's, and may be very large.
  checkOptions(node, keeperOf);
  const hasRules = findNode(
    node,
    (one) => one.when !== undefined || offerOf(one) || calculates(one) || currencyFieldOf(one),
  );
  if (hasRules) checkRules(node);
  return !!hasRules;
}
