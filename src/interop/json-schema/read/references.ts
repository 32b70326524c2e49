import { type Data, isRecord } from '../../../schema/values/data.js';
import { suggest } from '../../../schema/values/suggest.js';
import { below, JSONSchemaError } from '../model.js';

/** A value in a document, with the URI that its references are relative to. */
export interface Located {
  json: unknown;
  pointer: string;
  base: string;
}

/** Stands in for the address of a document that states none. Nothing is ever fetched from it. */
const UNKNOWN = 'schema://document/';

function split(reference: string, base: string): [uri: string, fragment: string] {
  const [address = '', ...rest] = reference.split('#');
  const uri = !address ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
  try {
    return [uri, decodeURIComponent(rest.join('#'))];
  } catch {
    // People leave a percent sign in a name unescaped.
    return [uri, rest.join('#')];
  }
}

/** One step down from a place. An `$id` there starts a new base. */
export function inside({ json, pointer, base }: Located, step: string | number): Located {
  const member = (json as Data)[step];
  const id = isRecord(member) && member.$id;
  return { json: member, pointer: below(pointer, step), base: typeof id === 'string' ? split(id, base)[0] : base };
}

/** Finds what references point to, within one document. */
export class References {
  readonly root: Located;
  readonly #named = new Map<string, Located>();
  /** How many dynamic anchors have each name. `''` counts `$recursiveAnchor`. */
  readonly #dynamic = new Map<string, number>();

  constructor(json: unknown) {
    this.root = { ...inside({ json: [json], pointer: '', base: UNKNOWN }, 0), pointer: '#' };
    const seen = new Set<unknown>();
    const queue = [this.root];
    for (const place of queue) {
      const { json: value, base } = place;
      if (typeof value !== 'object' || !value || seen.has(value)) continue;
      seen.add(value);
      const { $id, $anchor, $dynamicAnchor, $recursiveAnchor } = value as Data;
      // The queue goes level by level, so the first place with a base is the one that declares it.
      if (!this.#named.has(`${base}#`)) this.#named.set(`${base}#`, place);
      for (const anchor of [typeof $id === 'string' && split($id, base)[1], $anchor, $dynamicAnchor]) {
        if (anchor && typeof anchor === 'string') this.#named.set(`${base}#${anchor}`, place);
      }
      const dynamic = $recursiveAnchor === true ? '' : $dynamicAnchor;
      if (typeof dynamic === 'string') this.#dynamic.set(dynamic, (this.#dynamic.get(dynamic) ?? 0) + 1);
      for (const key of Object.keys(value)) queue.push(inside(place, key));
    }
  }

  /** Whether the target of a dynamic reference depends on the way by which it is reached. */
  isAmbiguous(reference: string): boolean {
    return (this.#dynamic.get(split(reference, UNKNOWN)[1]) ?? 0) > 1;
  }

  /** Gives `undefined` for a reference to another document, and throws for a broken one within this. */
  find(reference: string, from: Located): Located | undefined {
    const [uri, fragment] = split(reference, from.base);
    let place = this.#named.get(`${uri}#`);
    if (!place || !fragment) return place;
    const missing = (hint = ''): JSONSchemaError =>
      new JSONSchemaError(from.pointer, `"${reference}" points to nothing. ${hint}`.trim());
    if (!fragment.startsWith('/')) {
      place = this.#named.get(`${uri}#${fragment}`);
      if (!place) throw missing();
      return place;
    }
    for (const escaped of fragment.split('/').slice(1)) {
      const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const here = typeof place.json === 'object' ? (place.json ?? {}) : {};
      if (!Object.hasOwn(here, step)) throw missing(suggest(step, Object.keys(here)));
      place = inside(place, step);
    }
    return place;
  }
}
