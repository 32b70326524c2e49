import { copyData } from '../../../schema/values/data.js';
import { attempt, Invalid } from '../../../schema/read/invalid.js';
import { lazy } from '../../../schema/node/lazy.js';
import { limits } from '../../../schema/read/limits.js';
import { SchemaNode } from '../../../schema/node/node-class.js';
import { findNode } from '../../../schema/node/search.js';
import type { NodeOptions, WidgetDescription } from '../../../schema/node/options.js';
import { drop, nil, required } from '../../../schema/values/sentinels.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { titleOf } from '../../../schema/node/titles.js';
import { choicesOf, filledBranches, first, kindsOf, labelOf, partsOf, shownKinds } from '../read/analysis.js';
import { type Builder, isRow, type Use } from './builder.js';
import { accepts } from '../check/evaluate.js';
import { type FromJSONSchemaOptions, JSONSchemaError, type Schema, unionsOf } from '../model.js';
import { shapeOf } from './shapes.js';
import { ChoiceType } from '../types/choices.js';
import { validatorFor } from '../check/validate.js';
import { builtInTexts, words } from './words.js';

const ANNOTATION = /^(pointer|name|ref|allOf|title|description|default|readOnly|writeOnly)$/;

/** Whether a schema does more than point at others and describe them. */
const hasStructure = (schema: Schema): boolean =>
  Object.entries(schema).some(([key, value]) => value !== undefined && !ANNOTATION.test(key));

/** All but a schema that only adds null to another. */
const isNoWrapper = (schema: Schema): boolean => !unionsOf(schema).some((union) => filledBranches(union).length === 1);

function titleFor(schemas: readonly Schema[], { name, label }: Use): string {
  const titled = partsOf(schemas).find((part) => part.title !== undefined);
  if (label !== undefined) return titled?.title ?? (name === 'item' ? labelOf(schemas) : undefined) ?? label;
  // Generators title each definition with its own name, which would call a billing and a shipping address both "Address".
  const isOfDefinition = titled?.name !== undefined && titled.name === titled.title && name !== '';
  return titled && !isOfDefinition ? titled.title! : titleOf(name.replaceAll('-', '_'));
}

const takesNull = (schemas: readonly Schema[]): boolean =>
  !!kindsOf(schemas)?.includes('null') && accepts(schemas, null);

/** What a blank field stands for. */
function blankOf(schemas: readonly Schema[], use: Use): unknown {
  // To leave out a property that has a default would bring the default back.
  if (!use.required) return (first(partsOf(schemas), 'default') ?? null) !== null && takesNull(schemas) ? null : drop;
  if (!use.name) return required;
  if (takesNull(schemas) || (isRow(use) && !shownKinds(schemas) && accepts(schemas, null))) return null;
  return shownKinds(schemas)?.join() === 'array' && accepts(schemas, []) ? [] : required;
}

function widgetFor(typ: SchemaType, parts: Schema[], missing: unknown): WidgetDescription | undefined {
  let widget = typeof typ.widget === 'string' ? { type: typ.widget } : (typ.widget as WidgetDescription | undefined);
  // Rows that are there from the start would make an optional list a required one.
  const minLen = missing === required ? first(parts, 'minItems') : undefined;
  const maxLen = first(parts, 'maxItems');
  if (typ.repeats && (minLen || maxLen !== undefined)) {
    widget = { type: 'sequence', ...(minLen && { minLen }), ...(maxLen !== undefined && { maxLen }) };
  }
  return parts.some((part) => part.readOnly) ? { type: 'default', ...widget, readonly: true } : widget;
}

/** A schema with no `type` accepts values of any kind, and its field shows one kind. Inner defaults are tried first. */
function withShowableDefaults(root: SchemaNode): SchemaNode {
  const nodes: SchemaNode[] = [];
  findNode(root, (node) => void nodes.push(node));
  for (const node of nodes.reverse()) {
    if (node.default !== nil && attempt(() => node.serialize()) instanceof Invalid) node.default = nil;
  }
  return root;
}

/** Makes the node for a schema and all below it. */
export function nodeOf(root: Schema, options: FromJSONSchemaOptions): SchemaNode {
  const ids = new Map<object, number>();
  const unions = new Map<string, Schema>();
  /** The nodes that are being made, and those that hold a lazy one: making these again might never end. */
  const shared = new Map<string, { node?: SchemaNode }>();
  /** The structure of each node that is being made, the outermost first. */
  const around: string[] = [];
  let [steps, lazies] = [0, 0];
  let pointer = '#';

  function keyOf(parts: Iterable<object>): string {
    return [...new Set(parts)].map((part) => ids.get(part) ?? ids.set(part, ids.size).size - 1).join();
  }

  function either(lists: readonly (readonly Schema[])[]): Schema {
    if (lists.length === 1 && lists[0]!.length === 1) return lists[0]![0]!;
    const key = lists.map(keyOf).join('|');
    if (!unions.has(key)) unions.set(key, { anyOf: lists.map((list) => ({ allOf: [...list] })) });
    return unions.get(key)!;
  }

  function check(limit: 'nodes' | 'depth', size: number): void {
    if (size > limits[limit]) throw new JSONSchemaError(pointer, `the limit "${limit}" is ${limits[limit]}.`);
  }

  function node(schemas: readonly Schema[], use: Use): SchemaNode {
    pointer = schemas[0]?.pointer ?? pointer;
    check('nodes', ++steps);
    check('depth', around.length);
    const parts = partsOf(schemas);
    const missing = blankOf(schemas, use);
    const initial = first(parts, 'default');
    const own: NodeOptions = {
      name: use.name,
      title: titleFor(schemas, use),
      description: first(parts, 'description') ?? '',
      // A default that its own schema refuses would be an error that nobody made.
      default: initial !== undefined && initial !== null && accepts(schemas, initial) ? copyData(initial) : nil,
      missing,
    };
    if (use.label !== undefined) own.builtInTexts = builtInTexts;
    else if (kindsOf(schemas)?.includes('boolean')) own.builtInTexts = [words.true, words.false];

    const isOptional = missing === drop || missing === null;
    const structure = keyOf([...parts.filter(hasStructure).filter(isNoWrapper), ...(use.settled ?? [])]);
    const key = `${keyOf([...parts.filter(hasStructure), ...(use.settled ?? [])])}/${isOptional}/${parts.some((part) => part.readOnly)}`;
    const known = shared.get(key);
    if (known) {
      lazies++;
      return lazy(() => known.node!, own) as never;
    }

    const entry: { node?: SchemaNode } = {};
    const before = lazies;
    shared.set(key, entry);
    const isInItself = around.includes(structure);
    around.push(structure);
    const [typ, children] = shapeOf(builder, schemas, use, isOptional);
    around.pop();
    if (lazies === before) shared.delete(key);
    own.widget = widgetFor(typ, parts, missing);
    const [only, more] = typ instanceof ChoiceType && !isOptional && use.name ? (choicesOf(schemas) ?? []) : [];
    // There is nothing to ask about a value that must be there and can be only one thing.
    if (only && !more && use.name !== 'item')
      Object.assign(own, { default: only[0], missing: only[0], widget: 'hidden' });
    // Files name their schema for editors. The name is kept, and is nothing to ask of a person.
    if (use.name === '$schema' && isOptional && typ.positional === undefined) own.widget = 'hidden';
    const validator = validatorFor(schemas, { typ });
    entry.node = new SchemaNode(typ, { ...own, validator }, children);
    // A form keeps an optional lazy group closed, so an object does not open a second copy of itself unasked.
    return isInItself && isOptional && typ.positional === false ? (lazy(() => entry.node!, own) as never) : entry.node;
  }

  const builder: Builder = { options, node, keyOf, either, count: () => check('nodes', ++steps) };
  return withShowableDefaults(node([root], { name: '', required: true }));
}
