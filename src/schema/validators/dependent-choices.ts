import { message, reword } from '../../i18n/message.js';
import { type ChoiceLike, type Choices, toChoices } from '../rules/choice-list.js';
import { attempt, failure, Invalid } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { SchemaNode } from '../node/node.js';
import type { Offer } from '../rules/offer.js';
import { type AsyncValidator, defineValidator, type DescribedValidator, type Values } from './validator.js';
import type { MessageOption } from './choices.js';

type List = readonly ChoiceLike[];

/** The choices for each value of a field, written as text. `''` stands for no value. */
export type ChoiceTable = Readonly<Record<string, List>>;

// Declared as methods, so that a function may state the narrower values that it expects.
interface Sources<F extends string> {
  compute(values: Record<F, unknown>): List;
  load(values: Record<F, unknown>, context: { signal: AbortSignal }): List | Promise<List>;
}

const isCollection = (value: unknown): value is Iterable<unknown> => value instanceof Set || Array.isArray(value);
const membersOf = (value: unknown): unknown[] => (isCollection(value) ? [...value] : [value]);

function dependingOn(given: string | readonly string[]): Pick<Offer, 'fields' | 'pick'> {
  const fields = [given].flat();
  return {
    fields,
    pick(around) {
      const follow = (path: string): unknown =>
        around[path] ?? path.split('.').reduce<unknown>((value, step) => (value as Values | undefined)?.[step], around);
      const picked = Object.fromEntries(fields.map((field) => [field, follow(field)]));
      const key = JSON.stringify(picked, (_, value: unknown) => {
        if (value instanceof Set) return [...value];
        return typeof value === 'bigint' ? `${value}` : value;
      });
      return [picked, key];
    },
  };
}

function checkChosen(node: SchemaNode, value: unknown, choices: Choices, options?: MessageOption): Invalid | undefined {
  const item = node.typ.repeats ? node.children[0]! : node;
  const isUntyped = item === node && isCollection(value);
  const all = [...choices.values()];
  // A form posts text, and a set or list has no child to make a number of it again.
  if (isUntyped && all.some(({ given }) => typeof given !== 'string'))
    throw new TypeError(`The choices of "${node.name}" must be text. For numbers, use sequence(integer()).`);
  const isEqual = (member: unknown, text: string): boolean => {
    const typed = attempt(() => item.typ.deserialize(item, text));
    return typeof typed !== 'symbol' && !(typed instanceof Invalid) && item.typ.compare(member, typed) === 0;
  };
  for (const val of membersOf(value)) {
    const choice = isUntyped
      ? choices.get(val as string)
      : (choices.get(String(val)) ?? all.find((other) => isEqual(val, other.value)));
    if (!choice || choice.disabled)
      return failure(node, reword(message('"${val}" is not one of the choices', { val }), options?.msg));
  }
  return undefined;
}

function fromTable(fields: readonly string[], table: ChoiceTable): (picked: Values) => List {
  if (fields.length !== 1) throw new TypeError('A table of choices depends on one field. For more, give a function.');
  const rows = new Map(Object.entries(table));
  for (const [key, list] of rows) {
    try {
      toChoices(list);
    } catch (cause) {
      throw new TypeError(`Under "${key}": ${(cause as Error).message}`, { cause });
    }
  }
  return (picked) => membersOf(picked[fields[0]!]).flatMap((key) => rows.get(String(key ?? '')) ?? []);
}

/**
 * Accepts only the choices that go with the values of other fields, and a form offers just those. On a set, list or
 * sequence it checks each member.
 */
export function choicesBy<const F extends string>(
  field: F | readonly F[],
  choices: ChoiceTable | Sources<F>['compute'],
  options?: MessageOption,
): DescribedValidator {
  const { fields, pick } = dependingOn(field);
  const compute = typeof choices === 'function' ? choices : fromTable(fields, choices);
  const list = (node: SchemaNode, picked: Values): Choices => {
    const answer = compute(picked as Record<F, unknown>);
    if (answer instanceof Promise)
      throw new TypeError(`The choices of "${node.name}" are a promise. Use loadChoicesBy() as its asyncValidator.`);
    return toChoices(answer);
  };
  const spec = { type: 'choicesBy', field: fields.length === 1 ? fields[0] : fields, choices, ...options };
  const validator = defineValidator(spec, (node, value, context) =>
    checkChosen(node, value, list(node, pick(context?.values ?? {})[0]), options),
  );
  return Object.assign(validator, { offer: { fields, pick, list } satisfies Offer });
}

/** `choicesBy` for choices that have to be loaded. It is a node's `asyncValidator`. */
export function loadChoicesBy<const F extends string>(
  field: F | readonly F[],
  load: Sources<F>['load'],
  options?: MessageOption,
): AsyncValidator {
  const offer: Required<Offer> = {
    ...dependingOn(field),
    list: async (_node, picked, signal) => toChoices(await load(picked as Record<F, unknown>, { signal })),
    held: new Map(),
  };
  const validator: AsyncValidator = async (node, value, { values, signal }) => {
    const [picked, key] = offer.pick(values);
    // The page's request may fail or be called off, and this check still needs an answer.
    const shown = await offer.held.get(key)?.answer.catch(() => undefined);
    signal.throwIfAborted();
    return checkChosen(node, value, shown ?? (await offer.list(node, picked, signal)), options);
  };
  return Object.assign(validator, { offer });
}

export const inDocuments: ValidatorEntries = {
  choicesBy: {
    make: ({ field, choices, ...options }: { field: string; choices: ChoiceTable }) =>
      choicesBy(field, choices, options),
    options: { field: 'string!', choices: 'object!', msg: 'string' },
  },
};
