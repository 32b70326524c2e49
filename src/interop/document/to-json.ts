import type { Data } from '../../schema/values/data.js';
import { limits } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { nil, required } from '../../schema/values/sentinels.js';
import { titleOf } from '../../schema/node/titles.js';
import { isTextKey, markdownOf } from '../../schema/text/node-texts.js';
import type { DescribedValidator } from '../../schema/validators/validator.js';
import type { SchemaDocument } from './format.js';
import { schemaFromJSON } from './from-json.js';
import { Place } from './place.js';
import { types } from './tables.js';
import { toJSON } from './values.js';

/** What a node keeps for itself, and what has done its work once the node is built. */
const UNWRITTEN = /* @__PURE__ */ new Set([
  'name',
  'typ',
  'children',
  'rawTitle',
  'markedTitle',
  'markedDescription',
  'rawRequired',
  'validators',
  'overridesDeserialize',
  'bindings',
  'insertBefore',
  'lazy',
  'ref',
]);

function writeValidator(validator: unknown, at: Place): Data {
  const { validators, ...spec } =
    (validator as Partial<DescribedValidator>).spec ??
    at.fail('this validator is code. Give it a name with registerValidator or registerAsyncValidator.');
  const json = toJSON(spec, at) as Data;
  if (validators) json.validators = (validators as unknown[]).map((part) => writeValidator(part, at));
  return json;
}

const writeWarnings = (warnings: unknown, at: Place): Data[] =>
  [warnings].flat().map((warning, pos) => writeValidator(warning, at.at(pos)));

function writeChooser({ warnings, ...options }: Data, at: Place): Data {
  const json = toJSON(options, at) as Data;
  return warnings ? { ...json, warnings: writeWarnings(warnings, at.at('warnings')) } : json;
}

/** Writes a schema as a document. Throws a `SchemaDocumentError` with the path of anything that is code. */
export function schemaToJSON(root: SchemaNode): SchemaDocument {
  const document = writeDocument(root);
  // Reading it back refuses attributes and validators that the format does not have.
  schemaFromJSON(document);
  return document;
}

/** `schemaToJSON` that does not read its result back. `adapt` gives what to write of each attribute of a node. */
export function writeDocument(
  root: SchemaNode,
  adapt = (_node: SchemaNode, _key: string, value: unknown): unknown => value,
): SchemaDocument {
  const refs = new Map<SchemaNode, string>();
  const taken = new Set<string>();
  // Of two names for one class, the first is written.
  const typeNames = new Map(
    Object.entries(types)
      .map(([name, { Type }]): [unknown, string] => [Type, name])
      .reverse(),
  );
  let count = 0;

  function refOf(node: SchemaNode): string {
    const target = node.lazy!();
    if (!refs.has(target)) {
      let ref = ((node as unknown as Data).ref as string | undefined) ?? (target.name || 'node');
      while (taken.has(ref)) ref += refs.size;
      taken.add(ref);
      refs.set(target, ref);
    }
    return refs.get(target)!;
  }

  function write(node: SchemaNode, at: Place): Data {
    at.limit('depth', at.depth > limits.depth);
    at.limit('nodes', ++count > limits.nodes);
    if (node.overridesDeserialize || (node.afterBind && !node.bindings)) at.fail('its methods are code.');
    const { typ, name } = node;
    const type = node.lazy
      ? 'lazy'
      : (typeNames.get(typ.constructor) ??
        at.fail(`the type ${typ.constructor.name} has no name. Bind the schema, or see registerType.`));
    const { branches, chooser, ...options } = node.lazy ? ({ ref: refOf(node) } as Data) : (typ.options as Data);
    if (type === 'money') {
      if (options.quant === '0.01') delete options.quant;
      if (options.rounding === 'ROUND_UP') delete options.rounding;
    }
    const json: Data = name ? { name, type } : { type };
    if (Object.keys(options).length) Object.assign(json, toJSON(options, at));
    if (chooser) json.chooser = writeChooser(chooser as Data, at.at('chooser'));

    const unset = {
      title: node.rawTitle === undefined && titleOf(name),
      description: '',
      default: nil,
      missing: required,
      ...types[type]?.presets,
    };
    for (const key of Object.getOwnPropertyNames(node)) {
      // What a lazy node borrows from its target is behind getters.
      const given = node.lazy ? Object.getOwnPropertyDescriptor(node, key)!.value : (node as unknown as Data)[key];
      if (given === undefined || UNWRITTEN.has(key)) continue;
      const value = adapt(node, key, given);
      if (value === undefined) continue;
      if (value === (unset as Data)[key] && !(node.lazy && key === 'default')) continue;
      const place = at.at(key);
      if (key === 'validator') {
        const spec = writeValidator(value, place);
        json.validators = spec.type === 'all' ? spec.validators : [spec];
      } else if (key === 'asyncValidator') json[key] = writeValidator(value, place);
      else if (key === 'warnings') json[key] = writeWarnings(value, place);
      else if (isTextKey(key)) json[key] = toJSON(markdownOf(node, key) ?? value, place);
      else if (key !== 'afterBind') json[key] = toJSON(value, place, key === 'meta');
    }

    const children = node.lazy ? [] : [...((branches as Map<string, SchemaNode> | undefined)?.values() ?? node)];
    if (children.length || branches) {
      json.children = children.map((child, pos) => write(child, at.at('children').child(pos, child.name)));
    }
    return json;
  }

  const document: Data = { version: 1, ...write(root, new Place()) };
  const definitions: [string, Data][] = [];
  // The loop also reaches the targets that it comes upon itself.
  for (const [target, ref] of refs) definitions.push([ref, write(target, new Place(ref, `/definitions/${ref}`))]);
  if (refs.size) document.definitions = Object.fromEntries(definitions);
  return document as SchemaDocument;
}
