import { type Data, define, isRecord } from '../../schema/values/data.js';
import { copy, isPlain } from '../values.js';

/**
 * One step from a version of a content type to the next. It takes the fields of the older version and gives those of
 * the newer. It may change what it is given, as that is a copy. Annotate its parameter with the older version's type.
 */
export type Migration = { step(fields: Record<string, unknown>): object }['step'];

/** The steps of a content type, each under the version that it leads to. */
export type Migrations = Readonly<Record<number, Migration>>;

/** On a content type: its `Versions`. A subclass or a base may have a static `version` that means something else. */
const versionsKey: unique symbol = /* @__PURE__ */ Symbol.for('limone.versions');

const isVersion = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 1;

const NO_SHARED = { has: () => false };

/** A content type's present version, and the way to it from earlier ones. */
class Versions {
  constructor(
    name: string,
    readonly current = 1,
    private readonly steps: Migrations = {},
  ) {
    if (!isVersion(current))
      throw new TypeError(
        `The version of the content type "${name}" must be a whole number from 1, not ${show(current)}.`,
      );
    if (!isRecord(steps))
      throw new TypeError(`The migrations of the content type "${name}" must be an object: { 2: (fields) => … }.`);
    for (const [key, step] of Object.entries(steps)) {
      const subject = `migrations[${key}] of the content type "${name}"`;
      if (typeof step !== 'function') throw new TypeError(`${subject} is no function.`);
      if (!isVersion(+key) || +key < 2 || +key > current) {
        throw new TypeError(
          `${subject} would never run, as its version is ${current}. migrations[n] leads from version n - 1 to n.`,
        );
      }
    }
  }

  /** Runs the steps after a stored version, in order. `subject` begins each error, and names the type. */
  migrate(stored: unknown, from: unknown, subject: string): Data {
    const { current, steps } = this;
    const refuse = (problem: string, options?: ErrorOptions): never => {
      const versions = `${subject} of version ${show(from)} cannot be read as version ${current}`;
      throw new TypeError(`${versions}: ${problem}`, options);
    };
    if (!isVersion(from)) return refuse('a version is a whole number from 1.');
    if (from > current) refuse('it was written by a newer program.');
    if (!isPlain(stored)) refuse('its fields are no plain object.');
    let fields = copy(stored, NO_SHARED) as Data;
    for (let to = from + 1; to <= current; to++) {
      const step = steps[to] ?? refuse(`there is no migrations[${to}].`);
      let result: unknown;
      try {
        result = step(fields);
      } catch (cause) {
        refuse(`migrations[${to}] failed with ${cause}`, { cause });
      }
      if (result instanceof Promise) result.catch(() => {});
      fields = isPlain(result) ? result : refuse(`migrations[${to}] must return the fields, and cannot be async.`);
    }
    return fields;
  }
}

const show = (version: unknown): string => (typeof version === 'string' ? `"${version}"` : String(version));

/** Gives a content type its `version` and `migrate`. One that names no version leaves its base's members alone. */
export function addVersions(Type: object, name: string, options: { version?: number; migrations?: Migrations }): void {
  const versions = new Versions(name, options.version, options.migrations);
  const members = {
    version: versions.current,
    migrate: (fields: unknown, from: unknown) => versions.migrate(fields, from ?? 1, `A "${name}"`),
  };
  define(Type, versionsKey, versions);
  for (const [key, member] of Object.entries(members))
    if (options.version !== undefined || !(key in Type)) define(Type, key, member);
}

/** A type from a copy of the package that knows no versions has only the first. */
export function versionsOf(type: { readonly name: string }): Versions {
  return (type as { [versionsKey]?: Versions })[versionsKey] ?? new Versions(type.name);
}
