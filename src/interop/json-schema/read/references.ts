import { type Data, isRecord } from '../../../schema/values/data.js';
import { suggest } from '../../../schema/values/suggest.js';
import { below, type FromJSONSchemaOptions, JSONSchemaError } from '../model.js';

/** A value in a document, with the URI that its references are relative to. */
export interface Located {
  json: unknown;
  pointer: string;
  base: string;
}

/** Stands in for the address of a document that states none. It is deep, so that a reference keeps its `../`. */
const UNKNOWN_ROOT = 'schema://document/';
const UNKNOWN_DEPTH = 16;
const UNKNOWN = UNKNOWN_ROOT + '~/'.repeat(UNKNOWN_DEPTH);

/** A URI as an application knows it: relative to the first document, if that has no address. */
function addressOf(uri: string): string {
  if (!uri.startsWith(UNKNOWN_ROOT)) return uri;
  const path = uri.slice(UNKNOWN_ROOT.length);
  const rest = path.replace(/^(~\/)+/, '');
  const depth = (path.length - rest.length) / 2;
  return (depth ? '../'.repeat(UNKNOWN_DEPTH - depth) : '/') + rest;
}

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

/** Finds what references point to, in a document and in the others that it is given. */
export class References {
  readonly root: Located;
  readonly #named = new Map<string, Located>();
  /** How many dynamic anchors have each name. `''` counts `$recursiveAnchor`. */
  readonly #dynamic = new Map<string, number>();

  /** The address of each document that was wanted and is not there, with the pointer of a reference to it. */
  readonly lacking = new Map<string, string>();

  constructor(json: unknown, { schemas = {}, base = '' }: Pick<FromJSONSchemaOptions, 'schemas' | 'base'> = {}) {
    if (!isRecord(schemas)) throw new TypeError('schemas must be an object of schemas by their addresses.');
    const [own] = split(base, UNKNOWN);
    this.root = this.#add(json, own, '#');
    for (const [address, other] of Object.entries(schemas)) {
      if (other === undefined) continue;
      const [uri] = split(address, own);
      const place = this.#add(other, uri, `${addressOf(uri)}#`);
      // A relative address may be meant as the references write it, which is from the `$id`.
      this.#name(split(address, this.root.base)[0], place);
    }
  }

  #name(uri: string, place: Located): void {
    if (!this.#named.has(`${uri}#`)) this.#named.set(`${uri}#`, place);
  }

  #add(json: unknown, uri: string, pointer: string): Located {
    const root = { ...inside({ json: [json], pointer: '', base: uri }, 0), pointer };
    this.#name(uri, root);
    this.#index(root);
    return root;
  }

  #index(root: Located): void {
    const seen = new Set<unknown>();
    const queue = [root];
    for (const place of queue) {
      const { json: value, base } = place;
      if (typeof value !== 'object' || !value || seen.has(value)) continue;
      seen.add(value);
      const { $id, $anchor, $dynamicAnchor, $recursiveAnchor } = value as Data;
      // The queue goes level by level, so the first place with a base is the one that declares it.
      this.#name(base, place);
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

  /** Gives `undefined` for a reference to a document that is lacking, and throws for a broken one. */
  find(reference: string, from: Located): Located | undefined {
    const [uri, fragment] = split(reference, from.base);
    let place = this.#named.get(`${uri}#`);
    if (!place) this.lacking.set(addressOf(uri), from.pointer);
    if (!place || !fragment) return place;
    const missing = (hint = ''): JSONSchemaError =>
      new JSONSchemaError(from.pointer, `"${reference}" points to nothing. ${hint}`.trim());
    if (!fragment.startsWith('/')) {
      place = this.#named.get(`${place.base}#${fragment}`);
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
