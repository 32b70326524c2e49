import { type Data, isRecord } from '../../../schema/values/data.js';
import { limits } from '../../../schema/read/limits.js';
import { choicesOf, partsOf } from './analysis.js';
import { toRegExp } from '../check/formats.js';
import { isNames, readKeywords } from './keywords.js';
import { appliedInPlace, type FromJSONSchemaOptions, JSONSchemaError, report, type Schema } from '../model.js';
import { inside, type Located, References } from './references.js';

const SINGLE = [
  'not',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'unevaluatedItems',
  'contains',
] as const;

const lastStep = (reference: string): string => reference.split(/[/#]/).at(-1)!;

/** Refuses schemas that apply themselves to the same value, which no value could ever be checked against. */
function refuseLoops(schemas: Iterable<Schema>): void {
  const heights = new Map<Schema, number>();
  function heightOf(schema: Schema, depth: number): number {
    let height = heights.get(schema);
    if (height === -1) throw new JSONSchemaError(schema.pointer!, 'the schema refers to itself without end.');
    if (height === undefined && depth <= limits.depth) {
      heights.set(schema, -1);
      height = appliedInPlace(schema).reduce((most, part) => Math.max(most, heightOf(part, depth + 1) + 1), 0);
      heights.set(schema, height);
    }
    if (height === undefined || height > limits.depth) {
      throw new JSONSchemaError(schema.pointer ?? '#', `the limit "depth" is ${limits.depth}.`);
    }
    return height;
  }
  for (const schema of schemas) heightOf(schema, 0);
}

/** OpenAPI names a branch by a property whose value the branch itself need not state. This makes each branch state it. */
function applyDiscriminator(schema: Schema, { propertyName: tag, mapping }: Data): void {
  const key = schema.oneOf ? 'oneOf' : 'anyOf';
  if (typeof tag !== 'string' || !schema[key]) return;
  const targets = Object.entries(isRecord(mapping) ? mapping : {});
  schema[key] = schema[key].map((branch) => {
    const name = branch.ref?.name;
    const mapped = targets.flatMap(([value, to]) => (typeof to === 'string' && lastStep(to) === name ? [value] : []));
    const stated = choicesOf(partsOf([branch]).flatMap((part) => part.properties?.get(tag) ?? []));
    const values = mapped.length
      ? mapped
      : name && stated?.length !== 1 && !stated?.every(([one]) => one !== name) && [name];
    return { ref: branch, required: [tag], properties: new Map(values ? [[tag, { enum: values }]] : []) };
  });
}

/** Reads the schema at `options.pointer`, and all that it reaches. What it does not reach is not looked at. */
export function compile(
  document: unknown,
  options: FromJSONSchemaOptions,
  references = new References(document, options),
): Schema {
  const schemas = new Map<unknown, Schema>();
  // A queue, since a chain of references may be far longer than the stack allows.
  const queue: [Schema, Located][] = [];

  function schemaAt(place: Located): Schema {
    const { json, pointer } = place;
    if (typeof json === 'boolean') return json ? { pointer } : { pointer, enum: [] };
    if (!isRecord(json)) throw new JSONSchemaError(pointer, 'expected a schema: an object, true or false.');
    if (!schemas.has(json)) {
      if (schemas.size >= limits.nodes) throw new JSONSchemaError(pointer, `the limit "nodes" is ${limits.nodes}.`);
      schemas.set(json, readKeywords(json, pointer, options));
      queue.push([schemas.get(json)!, place]);
    }
    return schemas.get(json)!;
  }

  function follow(place: Located, isDynamic: boolean): Schema | undefined {
    const { json: reference, pointer } = place;
    if (typeof reference !== 'string') throw new JSONSchemaError(pointer, 'expected a string.');
    if (isDynamic && references.isAmbiguous(reference)) {
      return void report(options, pointer, 'a dynamic reference with several possible targets is not supported.');
    }
    const target = references.find(reference, place);
    if (!target) {
      const problem = `"${reference}" is in another document, and nothing is fetched. Give it by schemas or load.`;
      return void report(options, pointer, problem);
    }
    const schema = schemaAt(target);
    schema.name ||= lastStep(reference);
    return schema;
  }

  function readSubschemas(schema: Schema, place: Located): void {
    const json = place.json as Data;
    const one = (key: string): Schema | undefined =>
      json[key] === undefined ? undefined : schemaAt(inside(place, key));
    const members = (key: string, isList: boolean): [string, Located][] => {
      if (json[key] === undefined) return [];
      const holder = inside(place, key);
      if (isList ? !Array.isArray(holder.json) : !isRecord(holder.json)) {
        throw new JSONSchemaError(holder.pointer, `expected ${isList ? 'a list' : 'an object'}.`);
      }
      return Object.keys(holder.json as object).map((name) => [name, inside(holder, name)]);
    };
    const list = (key: string): Schema[] | undefined =>
      json[key] === undefined ? undefined : members(key, true).map(([, member]) => schemaAt(member));

    for (const key of SINGLE) schema[key] = one(key);
    for (const key of ['allOf', 'anyOf', 'oneOf'] as const) schema[key] = list(key);
    for (const key of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const target = json[key] === undefined ? undefined : follow(inside(place, key), key !== '$ref');
      if (!target && json[key] !== undefined) schema.leftOut = 'reference';
      if (target && schema.ref) (schema.allOf ??= []).push(target);
      else schema.ref ??= target;
    }
    const isOldTuple = Array.isArray(json.items);
    schema.prefixItems = list(isOldTuple ? 'items' : 'prefixItems');
    schema.items = one(isOldTuple ? 'additionalItems' : 'items');
    if (json.properties !== undefined) {
      schema.properties = new Map(members('properties', false).map(([name, member]) => [name, schemaAt(member)]));
    }
    for (const [source, member] of members('patternProperties', false)) {
      const pattern = toRegExp(source);
      if (pattern) (schema.patternProperties ??= []).push([pattern, schemaAt(member)]);
      else {
        report(options, member.pointer, 'JavaScript cannot read this pattern.');
        // Any property may be one that the pattern allows.
        schema.additionalProperties &&= {};
        schema.leftOut = 'reference';
      }
    }
    if (json.if !== undefined) schema.conditionals = [{ if: one('if')!, then: one('then'), else: one('else') }];
    for (const key of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
      for (const [name, member] of members(key, false)) {
        const then = isNames(member.json) ? { required: [...member.json] } : schemaAt(member);
        (schema.conditionals ??= []).push({ if: { type: ['object'], required: [name] }, then });
      }
    }
  }

  const { openapi, swagger, components, definitions } = isRecord(document) ? document : ({} as Data);
  const isOpenAPI = (openapi ?? swagger) !== undefined;
  if (isOpenAPI && !options.pointer) {
    const [first = 'Name'] = Object.keys((components as Data | undefined)?.schemas ?? definitions ?? {});
    const example = `#/${openapi ? 'components/schemas' : 'definitions'}/${first}`;
    throw new JSONSchemaError(
      '#',
      `this is an OpenAPI document. Give the pointer of one schema, such as "${example}".`,
    );
  }
  const { pointer = '' } = options;
  const root = schemaAt(pointer ? references.find(`#${pointer.replace(/^#/, '')}`, references.root)! : references.root);
  for (const [schema, place] of queue) readSubschemas(schema, place);
  refuseLoops(schemas.values());

  for (const [schema, { json }] of queue) {
    const { discriminator } = json as Data;
    if (isRecord(discriminator)) applyDiscriminator(schema, discriminator);
    // OpenAPI requires a read-only property in responses only, and a form makes a request.
    if (isOpenAPI && schema.required) {
      const parts = partsOf([schema]);
      const isReadOnly = (name: string): boolean =>
        partsOf(parts.flatMap((part) => part.properties?.get(name) ?? [])).some((part) => part.readOnly);
      schema.required = schema.required.filter((name) => !isReadOnly(name));
    }
  }
  return root;
}
