import { titleOf } from '../../../schema/node/titles.js';
import { accepts } from '../check/evaluate.js';
import { conjunctsOf, identityOf, kindOf, type Schema, unionsOf } from '../model.js';

// What a form needs to know of schemas. A list of schemas always means that a value must pass them all.

export type Choice = [value: unknown, label?: string];

function remembered<T>(memory: WeakMap<Schema, T>, schema: Schema, compute: () => T): T {
  if (!memory.has(schema)) memory.set(schema, compute());
  return memory.get(schema)!;
}

const kinds = /* @__PURE__ */ new WeakMap<Schema, string[] | undefined>();

function intersect(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.reduce((a, b) => (a && b ? a.filter((kind) => b.includes(kind)) : (a ?? b)), undefined);
}

/** The types that a value may have, or `undefined` for any. `number` stands for fractions, and comes with `integer`. */
export function kindsOf(schemas: readonly Schema[]): string[] | undefined {
  const ofUnion = (branches: Schema[]): string[] | undefined => {
    const lists = branches.map((branch) => kindsOf([branch]));
    return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
  };
  return intersect(
    schemas.map((schema) =>
      remembered(kinds, schema, () => {
        const found = intersect([
          schema.type?.flatMap((type) => (type === 'number' ? [type, 'integer'] : type)),
          schema.enum?.map(kindOf),
          kindsOf(conjunctsOf(schema)),
          ...unionsOf(schema).map(ofUnion),
        ]);
        return found && [...new Set(schema.nullable ? [...found, 'null'] : found)];
      }),
    ),
  );
}

/** The branches that allow something other than null, which a form shows as a blank. */
export const filledBranches = (union: Schema[]): Schema[] =>
  union.filter((branch) => kindsOf([branch])?.some((kind) => kind !== 'null') ?? true);

/** Every schema whose own keywords hold for a value that is not null, the outermost first. */
export function partsOf(schemas: readonly Schema[]): Schema[] {
  const parts = new Set<Schema>();
  const visit = (schema: Schema): void => {
    if (parts.has(schema)) return;
    parts.add(schema);
    conjunctsOf(schema).forEach(visit);
    for (const branches of unionsOf(schema).map(filledBranches)) if (branches.length === 1) visit(branches[0]!);
  };
  schemas.forEach(visit);
  return [...parts];
}

/** The first value that the parts give for a keyword. */
export const first = <K extends keyof Schema>(parts: readonly Schema[], key: K): Schema[K] | undefined =>
  parts.find((part) => part[key] !== undefined)?.[key];

/** What to call a branch or a row: its title, else the name of its definition. */
export function labelOf(schemas: readonly Schema[]): string | undefined {
  const named = partsOf(schemas).find((part) => part.title ?? part.name);
  return named && (named.title ?? titleOf(named.name!));
}

const listed = /* @__PURE__ */ new WeakMap<Schema, Choice[] | undefined>();

function ownChoices(schema: Schema): Choice[] | undefined {
  return remembered(listed, schema, () => {
    if (schema.enum) return schema.enum.map((value, pos): Choice => [value, schema.labels?.[pos]]);
    for (const union of unionsOf(schema)) {
      const lists = filledBranches(union).map((branch) => {
        const choices = choicesOf([branch]);
        const title = choices?.length === 1 ? first(partsOf([branch]), 'title') : undefined;
        return choices?.map(([value, label]): Choice => [value, title ?? label]);
      });
      if (!lists.includes(undefined)) return lists.flat() as Choice[];
    }
    return undefined;
  });
}

/** The values other than null that are allowed, if the schemas list them. */
export function choicesOf(schemas: readonly Schema[]): Choice[] | undefined {
  const lists = partsOf(schemas).flatMap((part) => {
    const choices = ownChoices(part);
    return choices ? [{ part, choices }] : [];
  });
  if (!lists.length) return undefined;
  const found = new Map<string, Choice>();
  for (const [value, label] of lists.flatMap(({ choices }) => choices)) {
    const id = identityOf(value);
    found.set(id, [value, found.get(id)?.[1] ?? label]);
  }
  // Checking each of n branches against all n would take quadratic time, and a lone list has nothing to contradict it.
  const isLone = lists.length === 1 && !lists[0]!.part.enum && found.size > 100;
  return [...found.values()].filter(([value]) => value !== null && (isLone || accepts(schemas, value)));
}

const HINTS: [kind: string, keywords: (keyof Schema)[]][] = [
  ['object', ['properties', 'required', 'additionalProperties', 'patternProperties', 'propertyNames', 'minProperties']],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems', 'contains']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['string', ['minLength', 'maxLength', 'pattern', 'format']],
];

const guessed = /* @__PURE__ */ new WeakMap<Schema, string[]>();

function guess(schema: Schema): string[] {
  return remembered(guessed, schema, () => {
    const hinted = HINTS.filter(([, keywords]) => keywords.some((key) => schema[key] !== undefined));
    if (hinted.length) return hinted.map(([kind]) => kind);
    if (unionsOf(schema).some((union) => union.some((branch) => !shownKinds([branch])))) return [];
    const branches = [...unionsOf(schema).flat(), ...(schema.conditionals ?? []).flatMap(({ then }) => then ?? [])];
    return [...new Set(branches.flatMap((branch) => shownKinds([branch]) ?? []))];
  });
}

/** The types to offer: those that are allowed, or with none stated, those that the keywords speak of. */
export function shownKinds(schemas: readonly Schema[]): string[] | undefined {
  const stated = kindsOf(schemas);
  const found = stated ?? [...new Set(partsOf(schemas).flatMap(guess))];
  if (!stated && !found.length) return undefined;
  return found.filter((kind) => kind !== 'null' && !(kind === 'integer' && found.includes('number')));
}
