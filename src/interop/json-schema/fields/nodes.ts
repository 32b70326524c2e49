import { copyData } from '../../../schema/values/data.js';
import { lazy } from '../../../schema/node/lazy.js';
import { limits } from '../../../schema/read/limits.js';
import { SchemaNode } from '../../../schema/node/node-class.js';
import type { NodeOptions, WidgetDescription } from '../../../schema/node/options.js';
import { drop, nil, required } from '../../../schema/values/sentinels.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { titleOf } from '../../../schema/node/titles.js';
import { choicesOf, first, kindsOf, labelOf, partsOf, shownKinds } from '../read/analysis.js';
import { type Builder, type BuildOptions, isRow, type Use } from './builder.js';
import { accepts } from '../check/evaluate.js';
import { JSONSchemaError, type Schema, unionsOf } from '../model.js';
import { descriptionOf } from './description.js';
import { shapeOf } from './shapes.js';
import { ChoiceType } from '../types/choices.js';
import { isJSONType } from '../types/json-type.js';
import { validatorFor } from '../check/validate.js';
import { withUI } from './ui.js';
import { builtInTexts, words } from './words.js';

const ANNOTATION = /^(pointer|name|ref|allOf|title|description|markdownDescription|default|readOnly|writeOnly|type)$/;

/** Whether a schema does more than point at others, describe them and name their type. */
const hasStructure = (schema: Schema): boolean =>
  Object.entries(schema).some(([key, value]) => value !== undefined && !ANNOTATION.test(key));

function titleFor(schemas: readonly Schema[], { name, label }: Use): string {
  const titled = partsOf(schemas).find((part) => part.title !== undefined);
  if (label !== undefined) return titled?.title ?? (name === 'item' ? labelOf(schemas) : undefined) ?? label;
  // Generators title each definition with its own name, which would call a billing and a shipping address both "Address".
  const isOfDefinition = titled?.name !== undefined && titled.name === titled.title && name !== '';
  return titled && !isOfDefinition ? titled.title! : titleOf(name.replaceAll('-', '_'));
}

const takesNull = (schemas: readonly Schema[]): boolean =>
  !!kindsOf(schemas)?.includes('null') && accepts(schemas, null);

/** A default that its own schema refuses would be an error that nobody made. */
function defaultOf(schemas: readonly Schema[]): unknown {
  const preset = first(partsOf(schemas), 'default') ?? nil;
  return preset !== nil && accepts(schemas, preset) ? copyData(preset) : nil;
}

/** Whether it is text of some kind or else `''`, which is how Zod's users write an optional address. */
const isTextOrEmpty = (schemas: readonly Schema[]): boolean =>
  shownKinds(schemas)?.join() === 'string' &&
  !choicesOf(schemas) &&
  partsOf(schemas)
    .flatMap((part) => unionsOf(part).flat())
    .some((branch) => branch.enum?.includes(''));

/** What a blank field stands for. */
function blankOf(schemas: readonly Schema[], use: Use, { onlyChooses }: BuildOptions): unknown {
  // To leave out a property that has a default would bring the default back.
  if (!use.required) return defaultOf(schemas) !== nil && takesNull(schemas) ? null : drop;
  if (!use.name) return required;
  if (takesNull(schemas) || (isRow(use) && !shownKinds(schemas) && accepts(schemas, null))) return null;
  if (onlyChooses && isTextOrEmpty(schemas)) return '';
  return shownKinds(schemas)?.join() === 'array' && accepts(schemas, []) ? [] : required;
}

function widgetFor(typ: SchemaType, parts: Schema[], missing: unknown): WidgetDescription | undefined {
  let widget = typeof typ.widget === 'string' ? { type: typ.widget } : (typ.widget as WidgetDescription | undefined);
  // Rows that are there from the start would make an optional list a required one.
  const minLen = missing === required ? first(parts, 'minItems') : undefined;
  const maxLen = first(parts, 'maxItems');
  // Another library says in its own words that a list is too short or too long.
  if (isJSONType(typ) && typ.isJudge && typ.repeats && (minLen || maxLen !== undefined)) {
    widget = { type: 'sequence', ...(minLen && { minLen }), ...(maxLen !== undefined && { maxLen }) };
  }
  return parts.some((part) => part.readOnly) ? { type: 'default', ...widget, readonly: true } : widget;
}

/** What a node has whatever its shape. */
function optionsFor(schemas: readonly Schema[], use: Use, options: BuildOptions): NodeOptions {
  const parts = partsOf(schemas);
  const missing = blankOf(schemas, use, options);
  const preset = defaultOf(schemas);
  const own: NodeOptions = {
    name: use.name,
    title: titleFor(schemas, use),
    description: descriptionOf(parts, options),
    // Blank text gives no property, so there is nothing to fill in.
    default: preset === '' && missing === drop ? nil : preset,
    missing,
  };
  if (use.label !== undefined) own.builtInTexts = builtInTexts;
  else if (kindsOf(schemas)?.includes('boolean')) own.builtInTexts = [words.true, words.false];
  return own;
}

/** Makes the node for a schema and all below it. */
export function nodeOf(root: Schema, options: BuildOptions): SchemaNode {
  const ids = new Map<object, number>();
  const unions = new Map<string, Schema>();
  /** The nodes that are being made, and those that hold a lazy one: making these again might never end. */
  const shared = new Map<string, { node?: SchemaNode }>();
  /** The schemas of each node that is being made, the outermost first. */
  const around: (readonly Schema[])[] = [];
  /** Makes the nodes that were put off, so that a schema which holds itself in many ways does not nest without end. */
  const later: (() => void)[] = [];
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

  /** Whether a value has again the properties of an object that it is in. */
  function recurs(schemas: readonly Schema[], parts: readonly Schema[]): boolean {
    const passed = new Set([...around.flat(), ...schemas]);
    return parts.some((part) => [...(part.properties?.values() ?? [])].some((property) => passed.has(property)));
  }

  function make(schemas: readonly Schema[], use: Use, own: NodeOptions): SchemaNode {
    const isOptional = own.missing === drop || own.missing === null;
    around.push(schemas);
    const [typ, children] = shapeOf(builder, schemas, use, isOptional);
    around.pop();
    if (isJSONType(typ)) Object.assign(typ, { schemas, isJudge: !options.onlyChooses });
    const all = { ...own, widget: widgetFor(typ, partsOf(schemas), own.missing) as NodeOptions['widget'] };
    const [only, more] = typ instanceof ChoiceType && !isOptional && use.name ? (choicesOf(schemas) ?? []) : [];
    // There is nothing to ask about a value that must be there and can be only one thing.
    if (only && !more && use.name !== 'item')
      Object.assign(all, { default: only[0], missing: only[0], widget: 'hidden' });
    // Files name their schema for editors. The name is kept, and is nothing to ask of a person.
    if (use.name === '$schema' && isOptional && typ.positional === undefined) all.widget = 'hidden';
    const made = new SchemaNode(typ, { ...all, validator: validatorFor(schemas, { typ }) }, children);
    // A schema with no `type` accepts a default of any kind, and its field is made for one.
    const kinds = shownKinds(schemas);
    const isOtherKind = made.default !== nil && !kindsOf(schemas) && kinds && !accepts([{ type: kinds }], made.default);
    if (isOtherKind) made.default = nil;
    return made;
  }

  function node(schemas: readonly Schema[], use: Use): SchemaNode {
    pointer = schemas[0]?.pointer ?? pointer;
    check('nodes', ++steps);
    check('depth', around.length);
    const parts = partsOf(schemas);
    const own = optionsFor(schemas, use, options);
    const isOptional = own.missing === drop || own.missing === null;
    const structure = keyOf([...parts.filter(hasStructure), ...(use.settled ?? [])]);
    const key = [structure, kindsOf(schemas), isOptional, parts.some((part) => part.readOnly)].join('/');
    const isKnown = shared.has(key);
    const entry = shared.get(key) ?? {};
    shared.set(key, entry);
    // A form keeps an optional lazy group closed, so an object does not open a second copy of itself unasked.
    if (isKnown || recurs(schemas, parts)) {
      lazies++;
      if (!isKnown) later.push(() => (entry.node = make(schemas, use, own)));
      return lazy(() => entry.node!, own) as never;
    }

    const before = lazies;
    entry.node = make(schemas, use, own);
    // A very large schema shares its groups too, or those that it uses in many places would pass the limit.
    const isLarge = steps > limits.nodes / 5 && entry.node.children.length > 0;
    if (lazies === before && !isLarge) shared.delete(key);
    return entry.node;
  }

  const builder: Builder = { options, node, keyOf, either, count: () => check('nodes', ++steps) };
  const top = node([root], { name: '', required: true });
  for (const makeOne of later) makeOne();
  return options.ui === undefined ? top : withUI(top, options.ui);
}
