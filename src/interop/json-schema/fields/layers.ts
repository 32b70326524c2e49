import { type Choice, choicesOf, filledBranches, labelOf, partsOf } from '../read/analysis.js';
import { appliedInPlace, identityOf, type Schema, unionsOf } from '../model.js';

/** Holds while the object passes the schema, or with `holds` false, while it does not. */
export interface Test {
  schema: Schema;
  holds: boolean;
}

/** What an object must be under some conditions. The first layer of an object has none. */
export interface Layer {
  parent?: Layer;
  /** The conditions, with those of the layers above. One that is `undefined` cannot be told from the fields. */
  tests: (Test | undefined)[];
  own: Schema[];
  /** `own`, with those of the layers above. */
  parts: Schema[];
  /** The property whose value picks this layer from a union. */
  tag?: string;
}

const declared = (parts: readonly Schema[], name: string): Schema[] =>
  parts.flatMap((part) => part.properties?.get(name) ?? []);

export const requires = (parts: readonly Schema[], name: string): boolean =>
  parts.some((part) => part.required?.includes(name));

/** The property that must be there and has other values in each branch, with those values. */
export function tagOf(branches: Schema[], isRequired: (name: string) => boolean): [string, Choice[][]] | undefined {
  const each = branches.map((branch) => partsOf([branch]));
  for (const name of each[0]?.flatMap((part) => [...(part.properties?.keys() ?? [])]) ?? []) {
    if (!isRequired(name) && !each.every((parts) => requires(parts, name))) continue;
    const lists = each.map((parts) => choicesOf(declared(parts, name)));
    if (!lists.every((list) => list?.length)) continue;
    const values = lists.flatMap((list) => list!.map(([value]) => identityOf(value)));
    const takesNull = each.some((parts) => declared(parts, name).every((part) => part.enum?.includes(null)));
    if (!takesNull && new Set(values).size === values.length) return [name, lists as Choice[][]];
  }
  return undefined;
}

/** The layers of an object, each before those inside it. `count` is told of each, and may throw. */
export function layersOf(schemas: readonly Schema[], settled: ReadonlySet<Schema[]>, count: () => void): Layer[] {
  const layers: Layer[] = [];
  function add(given: readonly Schema[], parent?: Layer, test?: Test, tag?: string): void {
    count();
    const own = partsOf(given);
    const tests = parent ? [...parent.tests, test] : [];
    const layer: Layer = { parent, tests, own: [...own], parts: [...(parent?.parts ?? []), ...own], tag };
    layers.push(layer);
    const isRequired = (name: string): boolean =>
      requires(layer.parts, name) || tests.some((one) => one?.holds && requires([one.schema], name));

    for (const union of own.flatMap(unionsOf)) {
      const branches = filledBranches(union);
      if (branches.length < 2 || settled.has(union)) continue;
      const [name, lists] = tagOf(branches, isRequired) ?? [];
      if (name === undefined || !lists) {
        for (const branch of branches) add([branch], layer);
        continue;
      }
      const labels = lists.flatMap((list, pos) =>
        list.map(([, label]) => {
          const title = partsOf(declared(partsOf([branches[pos]!]), name)).find((part) => part.title)?.title;
          const branchTitle = partsOf([branches[pos]!]).find((part) => part.title)?.title;
          return label ?? (list.length > 1 ? undefined : (branchTitle ?? labelOf([branches[pos]!]) ?? title));
        }),
      );
      const isLabelled = new Set(labels).size === labels.length;
      const chooser = {
        enum: lists.flat().map(([value]) => value),
        labels: isLabelled ? (labels as string[]) : undefined,
      };
      const choosing: Schema = { properties: new Map([[name, chooser]]), required: [name] };
      // The chooser comes first, as the other fields follow from it.
      layer.own.splice(declared(own, name).length ? Infinity : 0, 0, choosing);
      layer.parts.push(choosing);
      branches.forEach((branch, pos) => {
        const chosen = { enum: lists[pos]!.map(([value]) => value) };
        add(
          [branch],
          layer,
          { schema: { properties: new Map([[name, chosen]]), required: [name] }, holds: true },
          name,
        );
      });
    }
    for (const conditional of own.flatMap((part) => part.conditionals ?? [])) {
      if (conditional.then) add([conditional.then], layer, { schema: conditional.if, holds: true });
      if (conditional.else) add([conditional.else], layer, { schema: conditional.if, holds: false });
    }
  }
  add(schemas);
  return layers;
}

const WHOLE = [
  'enum',
  'minProperties',
  'maxProperties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
] as const;

function partsInPlace(schema: Schema): Schema[] {
  const parts = new Set([schema]);
  for (const part of parts) for (const inner of appliedInPlace(part)) parts.add(inner);
  return [...parts];
}

/** The properties that the layers' conditions look at, and those of them that they ask more of than to be there. */
export function testedIn(layers: readonly Layer[]): { tested: ReadonlySet<string>; decisive: ReadonlySet<string> } {
  const schemas = layers.flatMap(({ tests }) => tests.at(-1)?.schema ?? []);
  return {
    tested: new Set(schemas.flatMap((schema) => namesIn(schema) ?? [])),
    decisive: new Set(schemas.flatMap(partsInPlace).flatMap((part) => [...(part.properties?.keys() ?? [])])),
  };
}

/** The properties that a schema looks at, or `undefined` if it looks at the object as a whole. */
export function namesIn(schema: Schema): string[] | undefined {
  const parts = partsInPlace(schema);
  if (parts.some((part) => WHOLE.some((key) => part[key] !== undefined))) return undefined;
  return parts.flatMap((part) => [...(part.properties?.keys() ?? []), ...(part.required ?? [])]);
}
