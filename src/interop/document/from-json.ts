import { build } from '../../schema/node/build.js';
import type { Family, TypeEntry } from '../../schema/node/document-entry.js';
import { checkRules } from '../../schema/rules/check-rules.js';
import { copyData, type Data, deeperThan } from '../../schema/values/data.js';
import { lazy } from '../../schema/node/lazy.js';
import { limits } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { readText, type TextLike } from '../../schema/text/markdown.js';
import { isTextKey, markdownOf } from '../../schema/text/node-texts.js';
import { variant } from '../../schema/types/containers/variant.js';
import type { AnyValidator, Validator } from '../../schema/validators/validator.js';
import { all } from '../../schema/validators/combine.js';
import type { SchemaDocument } from './format.js';
import { Place } from './place.js';
import { asyncValidators, CHOOSER, LAZY, NODE, types, validators } from './tables.js';
import { mapValues, valueReader } from './values.js';

const TEXTS = ['title', 'description'];

/** Builds a schema from a document. Throws a `SchemaDocumentError` that names the place of any fault. */
export function schemaFromJSON(document: SchemaDocument): SchemaNode;
export function schemaFromJSON(document: unknown): SchemaNode;
export function schemaFromJSON(document: unknown): SchemaNode {
  const top = new Place();
  top.expect(document, 'object');
  const { version = 1, $schema, definitions = {}, ...root } = document as Data;
  top.check({ version, $schema, definitions }, { version: 'number', $schema: 'string', definitions: 'object' });
  if (version !== 1) top.fail(`version ${version} is unknown. This release reads version 1.`);

  const defined = new Map<unknown, SchemaNode>();
  const readValue = valueReader((node) => (node?.lazy ? defined.get((node as unknown as Data).ref) : node));
  let count = 0;

  function readValidator(
    given: unknown,
    at: Place,
    node: SchemaNode,
    family?: Family,
    table = validators,
  ): AnyValidator {
    at.expect(given, 'object');
    const { type, ...options } = given as Data;
    const { make, first, options: shape, fits, typedOptions = [] } = at.at('type').pick('validator', table, type);
    if (shape) at.check(options, shape);
    if (family && fits && !fits.includes(family)) at.fail(`"${type}" checks ${fits.join(' or ')} only.`);
    const convert = (key: string, change: (member: unknown, at: Place) => unknown): void => {
      const value = options[key];
      if (Array.isArray(value)) options[key] = value.map((member, pos) => change(member, at.at(`${key}/${pos}`)));
      else if (value !== undefined) options[key] = change(value, at.at(key));
    };
    if (first === 'validators') convert(first, (part, at) => readValidator(part, at, node, family));
    for (const key of typedOptions) convert(key, (value, at) => readValue(node, value, at, 'bound'));
    const { [first!]: lead, ...rest } = options;
    return at.guard(() => make(...((first ? [lead, rest] : [options]) as never[])));
  }

  function readNode(given: unknown, at: Place): SchemaNode {
    at.limit('depth', at.depth > limits.depth);
    at.limit('nodes', ++count > limits.nodes);
    at.expect(given, 'object');
    const { type, children: listed = [], ...rest } = given as Data;
    const entry: Partial<TypeEntry> = type === 'lazy' ? { options: LAZY } : at.at('type').pick('type', types, type);
    const { Type, options: shape } = entry;
    at.check(given as Data, { ...NODE, ...CHOOSER, ...shape });
    at.limit('depth', deeperThan(rest, limits.depth + 1));
    const { validators: checks = [], asyncValidator, warnings, ...written } = copyData(rest);
    const options: Data = { ...entry.presets, ...written };
    for (const key of TEXTS) if (options[key]) options[key] = readText(options[key] as TextLike);
    const { widget, ref, tag } = options;
    if (typeof widget === 'object') at.at('widget/type').expect((widget as Data).type, 'string');

    const names = new Set<string>();
    const children = (listed as (Data | null)[]).map((json, pos) => {
      const place = at.at('children').child(pos, json?.name);
      const child = readNode(json, place);
      // Nothing needs the name of a note, unless a wizard's groups do.
      if (json!.type === 'note' && type === 'mapping') child.name ||= `note-${pos + 1}`;
      else if (json!.type === 'note') place.fail('a note must be the child of a mapping.');
      const { name } = child;
      if (!name && (type === 'mapping' || type === 'variant')) place.fail('"name" is required.');
      if (name && names.has(name)) place.fail(`there are two children named "${name}".`);
      if (type === 'variant' && json!.type !== 'mapping') place.fail('a branch must be a mapping.');
      names.add(name);
      return child;
    });
    if (type === 'sequence' && children.length !== 1) at.fail('a sequence needs exactly one child.');

    const node = at.guard((): SchemaNode => {
      if (!Type) {
        at.pick('definition', definitions as Data, ref);
        return lazy(() => defined.get(ref)!, options);
      }
      if (type !== 'variant') return build(Type, options, children);
      const chooser = (options.chooser ?? {}) as Data;
      at.at('chooser').check(chooser, CHOOSER);
      const read = readNode({ ...chooser, type: 'string' }, at.at('chooser'));
      const optionOf = (key: string): unknown =>
        (isTextKey(key) && markdownOf(read, key)) || (read as unknown as Data)[key];
      // An object alone would put names such as "2" and "1" in ascending order.
      const branches = new Proxy(Object.fromEntries(children.map((child) => [child.name, child])), {
        ownKeys: () => [...names],
      });
      return variant(tag as string, branches, {
        ...options,
        ...((options.chooser as object) && { chooser: mapValues(chooser, (_, key) => optionOf(key)) }),
      }) as never;
    });

    for (const key of ['default', 'missing'] as const) {
      if (options[key] !== undefined) node[key] = readValue(node, options[key], at.at(key), key === 'default');
    }
    const target = (definitions as Record<string, Data>)[ref as string];
    const family = entry.family ?? types[target?.type as string]?.family;
    const parts = (checks as unknown[]).map(
      (check, pos) => readValidator(check, at.at(`validators/${pos}`), node, family) as Validator,
    );
    if (parts.length) node.validator = parts.length > 1 ? at.guard(() => all(...parts)) : parts[0];
    if (warnings) {
      const read = (check: unknown, pos: number): unknown =>
        readValidator(check, at.at(`warnings/${pos}`), node, family);
      Object.assign(node, { warnings: (warnings as unknown[]).map(read) });
    }
    if (asyncValidator) {
      node.asyncValidator = readValidator(
        asyncValidator,
        at.at('asyncValidator'),
        node,
        family,
        asyncValidators,
      ) as never;
    }
    return node;
  }

  // Twice, because a value in a definition may need the types of one that comes later, or of itself.
  for (let pass = 0; pass < 2; pass++) {
    count = 0;
    for (const [name, definition] of Object.entries(definitions as Data)) {
      const at = new Place(name, `/definitions/${name}`);
      const node = readNode(definition, at);
      if (node.lazy) at.fail('a definition cannot be lazy itself.');
      defined.set(name, node);
    }
  }
  const node = readNode(root, top);
  // A rule's values stay JSON: a field's type compares its own values with ISO and decimal text.
  top.guard(() => checkRules(node));
  return node;
}
