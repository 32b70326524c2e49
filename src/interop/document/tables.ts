import type { TypeClass } from '../../schema/node/build.js';
import type { Shape, TypeEntries, TypeEntry, ValidatorEntries } from '../../schema/node/document-entry.js';
import { type Data, put } from '../../schema/values/data.js';
import { offerIn } from '../../schema/rules/offer.js';
import type { StandardSchema } from '../../schema/read/standard.js';
import {
  type AsyncValidator,
  callValidator,
  defineValidator,
  type DescribedValidator,
  runValidator,
  type Validator,
} from '../../schema/validators/validator.js';

/** The options of any node that a variant's chooser has too. */
export const CHOOSER: Shape = {
  title: 'string|object',
  description: 'string|object',
  default: '',
  missing: '',
  missingMsg: 'string',
  warnings: 'array',
  widget: 'string|object',
  meta: '',
};

/** The other options of any node. */
export const NODE: Shape = {
  type: '',
  name: 'string',
  validators: 'array',
  asyncValidator: 'object',
  when: 'object|string',
  compute: 'string',
  computeDefault: 'string',
  requiredWhen: 'object|string',
  readonlyWhen: 'object|string',
};

export const LAZY: Shape = { ref: 'string!' };

/** In the order of the alphabet, in which an error lists the valid names. */
function merged<Entry>(files: Record<string, Record<string, Entry>>): Record<string, Entry> {
  const entries = Object.values(files).flatMap((declared) => Object.entries(declared));
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

// Each file declares its own entries. One that has none, such as a helper, must be left out here.
export const types = /* @__PURE__ */ merged(
  import.meta.glob<TypeEntries>(
    ['../../schema/types/**/*.ts', '!**/{type,scalar,container,tuple-infer,iso,strftime,temporal,global-object}.ts'],
    { import: 'inDocuments', eager: true },
  ),
);

export const validators = /* @__PURE__ */ merged(
  import.meta.glob<ValidatorEntries>(['../../schema/validators/**/*.ts', '!**/{validator,predicate}.ts'], {
    import: 'inDocuments',
    eager: true,
  }),
);

export const asyncValidators: ValidatorEntries = {};

/** The entry of the nearest class above this one that has any. */
function entryAbove(Type: object): TypeEntry | undefined {
  const Base = Object.getPrototypeOf(Type) as object | null;
  return Base ? (Object.values(types).findLast((entry) => entry.Type === Base) ?? entryAbove(Base)) : undefined;
}

const anyOf = (names: readonly string[]): Shape => Object.fromEntries(names.map((name) => [name, '']));

/** Lets documents name a subclass of `SchemaType`. Its `optionNames` are the options that they may give it. */
export function registerType(name: string, Type: TypeClass): void {
  put(types, name, { Type, options: { children: 'array', ...anyOf(Type.optionNames), ...entryAbove(Type)?.options } });
}

/**
 * Lets documents name a validator, which `make` builds from the options beside its `type`. With `optionNames`, other
 * options are refused. Returns a builder of the same validator for code, whose results `schemaToJSON` can write.
 */
export function registerValidator<T, O extends object = Data>(
  name: string,
  make: (options: O) => Validator<T> | StandardSchema,
  optionNames?: readonly (keyof O & string)[],
): (options?: O) => DescribedValidator<T> {
  const described = (options = {} as O): DescribedValidator<T> => {
    const made = make(options);
    const validator = defineValidator({ ...options, type: name }, (node, value: T, context) =>
      runValidator(made, node, value, context),
    );
    return Object.assign(validator, { offer: offerIn(made) });
  };
  put(validators, name, { make: described, options: optionNames && anyOf(optionNames) });
  return described;
}

/** `registerValidator` for a node's `asyncValidator`. */
export function registerAsyncValidator<T, O extends object = Data>(
  name: string,
  make: (options: O) => AsyncValidator<T> | StandardSchema,
  optionNames?: readonly (keyof O & string)[],
): (options?: O) => AsyncValidator<T> {
  const described = (options = {} as O): AsyncValidator<T> => {
    const made = make(options);
    const check: AsyncValidator<T> = (node, value, context) => callValidator(made, node, value, context) as never;
    return Object.assign(check, { spec: { ...options, type: name }, offer: offerIn(made) });
  };
  put(asyncValidators, name, { make: described, options: optionNames && anyOf(optionNames) });
  return described;
}
