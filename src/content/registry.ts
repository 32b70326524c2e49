import { isContentType } from './protocol.js';
import type { AnyContentType } from './types.js';
import { isObject } from './values.js';

export const DEFAULT_MODULE = '__limone__';

/** The types of each hooked registry, by the name of its module. */
export const modules = /* @__PURE__ */ new Map<string, Record<string, AnyContentType>>();

/** A registry's types by name, as `hookImport` published them. Those that are registered later appear in it too. */
export function importContentTypes(module = DEFAULT_MODULE): Readonly<Record<string, AnyContentType>> {
  const types = modules.get(module);
  if (!types) throw new Error(`There is no module "${module}" of content types. Call hookImport() on its registry.`);
  return types;
}

/** Keeps content types by name. */
export class Registry {
  readonly #types: Record<string, AnyContentType> = Object.create(null);
  #module: string | undefined;

  /** Adds a type. It takes the place of any type of the same name. */
  registerContentType<T extends { readonly schema: unknown }>(type: T): T {
    if (!isContentType(type)) throw new TypeError('registerContentType needs a class from makeContentType().');
    const known = type as never as AnyContentType;
    this.#types[known.name] = known;
    known.module = this.#module ?? known.module;
    return type;
  }

  /** Gives the type of that name, or `undefined` if there is none. */
  getContentType(name: string): AnyContentType | undefined {
    return this.#types[name];
  }

  /** Lists the registered types. */
  getContentTypes(): AnyContentType[] {
    return Object.values(this.#types);
  }

  /**
   * Registers the content types that a module exports, and returns them. It takes the result of `import.meta.glob` too,
   * and gives a promise unless that was eager.
   */
  scan(loaders: Readonly<Record<string, () => Promise<unknown>>>): Promise<AnyContentType[]>;
  scan(namespace: object): AnyContentType[];
  scan(namespace: object): AnyContentType[] | Promise<AnyContentType[]> {
    const entries = Object.entries(namespace);
    // The keys of a glob are paths. No other function may be called.
    if (
      entries.length &&
      entries.every(([key, load]) => key.includes('/') && typeof load === 'function' && !isContentType(load))
    ) {
      return Promise.all(entries.map(async ([key, load]) => [key, await load()])).then((loaded) =>
        this.#scan(Object.fromEntries(loaded)),
      );
    }
    return this.#scan(namespace);
  }

  #scan(namespace: object): AnyContentType[] {
    const found = new Map<string, AnyContentType>();
    const namespaces = new Set([namespace]);
    for (const exports of namespaces) {
      for (const [key, value] of Object.entries(exports)) {
        if (isContentType(value as never)) {
          if ((found.get(value.name) ?? value) !== value)
            throw new Error(`scan: two content types are named "${value.name}".`);
          found.set(value.name, value);
        } else if (isObject(value) && (key.includes('/') || value[Symbol.toStringTag as never] === 'Module')) {
          namespaces.add(value);
        }
      }
    }
    return [...found.values()].map((type) => this.registerContentType(type));
  }

  /**
   * Publishes the types under a module's name, `'__limone__'` by default, and sets their `module`. That is where
   * `importContentTypes`, `dumps` and `loads` find them. Each registry needs a name of its own.
   */
  hookImport(module = DEFAULT_MODULE): void {
    if ((modules.get(module) ?? this.#types) !== this.#types) {
      throw new Error(`Another registry has the module "${module}". Give hookImport() a name for each.`);
    }
    this.unhookImport();
    modules.set((this.#module = module), this.#types);
    for (const type of this.getContentTypes()) type.module = module;
  }

  /** Takes back what `hookImport` has published. */
  unhookImport(): void {
    modules.delete(this.#module!);
    this.#module = undefined;
  }
}
