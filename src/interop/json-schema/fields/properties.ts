import { type Data, isRecord, own, put } from '../../../schema/values/data.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import type { Values } from '../../../schema/validators/validator.js';
import { choicesOf, kindsOf } from '../read/analysis.js';
import type { Builder } from './builder.js';
import { accepts } from '../check/evaluate.js';
import { type Layer, namesIn, requires, type Test, testedIn } from './layers.js';
import { identityOf, type Schema, schemasOfProperty } from '../model.js';
import type { Demanded } from '../keeper.js';

const declares = ({ own }: Layer, name: string): boolean => own.some((part) => part.properties?.has(name));

const namesOf = ({ own }: Layer): string[] => own.flatMap((part) => [...(part.properties?.keys() ?? [])]);

/** With nothing entered, a box gives `false`, a field its `missing`, and a required group an object of such values. */
function isBlank(node: SchemaNode, json: unknown): boolean {
  if (json === nil || json === false || identityOf(json) === identityOf(node.missing)) return true;
  const isGroup = node.typ.positional === false && !node.typ.opaque;
  return isGroup && isRecord(json) && node.children.every((child) => isBlank(child, own(json, child.name)));
}

/** A condition gets a group as a view that reads on demand. This reads it whole. */
function plainValue(node: SchemaNode, value: unknown): unknown {
  if (value === undefined || node.typ.positional !== false || node.typ.opaque) return value;
  const json = gather(node.children, value as Values);
  return node.required || !isBlank(node, json) ? json : undefined;
}

function gather(nodes: readonly SchemaNode[], values: Values): Data {
  const json: Data = {};
  for (const node of nodes) {
    const value = plainValue(node, values[node.name]);
    if (value !== undefined) put(json, node.name, value);
  }
  return json;
}

/** The fields of one object, which its layers declare between them. */
class Fields {
  readonly #made = new Map<string, SchemaNode[]>();
  /** For each name, the layers that declare it or, failing those, the ones that require it. */
  readonly #sources = new Map<string, Layer[]>();
  /** For each name, the conditional layers that require it. */
  readonly #demanding = new Map<string, Layer[]>();
  readonly #tested: ReadonlySet<string>;

  constructor(
    private readonly builder: Builder,
    private readonly layers: Layer[],
  ) {
    const note = (name: string, layer: Layer): void => {
      const known = this.#sources.get(name) ?? [];
      if (known.at(-1) !== layer) known.push(layer);
      this.#sources.set(name, known);
    };
    for (const layer of layers) for (const name of namesOf(layer)) note(name, layer);
    const declared = new Set(this.#sources.keys());
    for (const layer of layers) {
      for (const name of layer.own.flatMap((part) => part.required ?? [])) {
        if (!declared.has(name)) note(name, layer);
        if (layer.parent) (this.#demanding.get(name) ?? this.#demanding.set(name, []).get(name)!).push(layer);
      }
    }
    this.#tested = testedIn(layers).tested;
  }

  build(): SchemaNode[] {
    const names = [...this.#sources.keys()];
    // A condition may only look at fields that are made before its own, so no circle can form.
    const isFixed = (name: string): boolean => this.#sources.get(name)![0] === this.layers[0] && this.#tested.has(name);
    for (const name of [...names.filter(isFixed), ...names.filter((one) => !isFixed(one))]) {
      this.#made.set(name, this.#fieldsFor(name));
    }
    for (const name of names) this.#noteDemands(name);
    return names.flatMap((name) => this.#made.get(name)!);
  }

  /** Finds the conditions under which an optional field is required. */
  #noteDemands(name: string): void {
    const conditions = (this.#demanding.get(name) ?? []).flatMap((layer) => this.#condition(layer) ?? []);
    if (!conditions.length) return;
    for (const field of this.#made.get(name)!) {
      if (field.missing === drop)
        (field as Demanded).isDemanded = (values) => conditions.some((holds) => holds(values));
    }
  }

  #schemasOf({ parts }: Layer, name: string): Schema[] {
    return [...new Set(parts.flatMap((part) => schemasOfProperty(part, name)))];
  }

  #field(name: string, schemas: Schema[], required: boolean): SchemaNode[] {
    return !required && kindsOf(schemas)?.length === 0 ? [] : [this.builder.node(schemas, { name, required })];
  }

  /** The layer's conditions as a function, if the fields that are made so far can answer them. */
  #condition({ tests }: Layer): ((values: Values) => boolean) | undefined {
    const names = tests.map((test) => test && namesIn(test.schema));
    if (names.includes(undefined)) return undefined;
    const lists = [...new Set(names.flat() as string[])].map((name) => this.#made.get(name));
    if (!lists.every((list) => list?.length === 1)) return undefined;
    const nodes = lists.map((list) => list![0]!);
    return (values) => {
      const json = gather(nodes, values);
      return (tests as Test[]).every(({ schema, holds }) => accepts([schema], json) === holds);
    };
  }

  /** One field, or several of which at most one is shown where the layers ask for different things. */
  #fieldsFor(name: string): SchemaNode[] {
    const base = this.layers[0]!;
    const sources = this.#sources.get(name)!;
    const isBase = sources[0] === base;
    const always = (): SchemaNode[] => this.#field(name, this.#schemasOf(base, name), requires(base.parts, name));
    const isCovered = ({ parent }: Layer): boolean =>
      !!parent && parent !== base && (sources.includes(parent) || isCovered(parent));
    // A field that is always there is swapped only to offer other choices.
    const narrows = (layer: Layer): boolean =>
      !this.#tested.has(name) &&
      declares(layer, name) &&
      !!choicesOf(layer.own.flatMap((part) => part.properties?.get(name) ?? []));
    const layers = sources.filter((layer) => layer !== base && !isCovered(layer) && (!isBase || narrows(layer)));
    if (!layers.length) return always();

    const conditions = layers.map((layer) => this.#condition(layer));
    if (conditions.includes(undefined)) {
      if (isBase) return always();
      const either = this.builder.either(layers.map((layer) => this.#schemasOf(layer, name)));
      return this.#field(name, [either], requires(base.parts, name));
    }

    // Layers that ask the same share a field, so that its text stays when the condition changes.
    const groups = new Map<string, { layer: Layer; conditions: ((values: Values) => boolean)[] }>();
    layers.forEach((layer, pos) => {
      const key = `${this.builder.keyOf(this.#schemasOf(layer, name))}${requires(layer.parts, name)}`;
      if (!groups.has(key)) groups.set(key, { layer, conditions: [] });
      groups.get(key)!.conditions.push(conditions[pos]!);
    });
    const options = [...groups.values()];
    const hasFallback = isBase || (requires(base.parts, name) && layers.some((layer) => layer.tag === undefined));
    if (hasFallback) options.push({ layer: base, conditions: [() => true] });
    const chosen = (values: Values): number =>
      options.findIndex((option) => option.conditions.some((holds) => holds(values)));
    return options.flatMap(({ layer }, pos) =>
      this.#field(name, this.#schemasOf(layer, name), requires(layer.parts, name)).map((node) => {
        node.when = (values: Values) => chosen(values) === pos;
        return node;
      }),
    );
  }
}

export const fieldsOf = (builder: Builder, layers: Layer[]): SchemaNode[] => new Fields(builder, layers).build();
