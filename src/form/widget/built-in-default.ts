import type { SchemaNode } from '../../schema/node/node.js';
import { choicesOfNode } from './choices.js';

const ONE_BOX = ['textInput', 'moneyInput', 'dateInput', 'timeInput'];

/** A type's entry in `defaultWidgets`. Where a node has choices, a select takes the place of a box. */
export function builtInDefault({ defaultWidget }: { defaultWidget: string }): string | ((node: SchemaNode) => string) {
  return ONE_BOX.includes(defaultWidget) ? (node) => (choicesOfNode(node) ? 'select' : defaultWidget) : defaultWidget;
}
