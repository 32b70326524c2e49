import type { SchemaNode } from '../../../schema/node/node.js';
import { limits } from '../../../schema/read/limits.js';
import { type Data, deeperThan, isRecord, put } from '../../../schema/values/data.js';

// Servers say in many ways why they refuse. All of them come down to texts, each with a path or with none.

type Step = string | number;

export interface Reasons {
  /** By dotted path. The form's own are under `''`. */
  errors: Record<string, string[]>;
  /** What is said of the request as a whole, such as `{ message }`. */
  summary: string | undefined;
}

/** Where an error object has its text, and where its place. */
const TEXT_KEYS = ['message', 'msg', 'detail', 'reason', 'defaultMessage', 'title'];
const PLACE_KEYS = ['pointer', 'path', 'loc', 'field', 'instancePath', 'param', 'name'];
/** Where a body has its errors. */
const LIST_KEYS = [
  'errors',
  'issues',
  'fieldErrors',
  'formErrors',
  'invalid-params',
  'violations',
  'detail',
  'error',
  'message',
];
/** Steps that name no field: those around the data in a request, and the keys for an error of a whole group. */
const NO_FIELD = /^(|#|\$|body|data|attributes|non_field_errors|__all__|_errors|errors|properties|items|base)$/;

/** Reads the body of a refusal, with the paths that a schema has. */
export function reasonsIn(body: unknown, root: SchemaNode): Reasons {
  const errors: Reasons['errors'] = {};

  function add(steps: readonly Step[], text: string): void {
    const { path } = locate(steps, root);
    put(errors, path, [...(Object.hasOwn(errors, path) ? errors[path]! : []), text]);
  }

  function walk(part: unknown, steps: readonly Step[]): void {
    if (typeof part === 'string') return add(steps, part);
    if (Array.isArray(part)) {
      // A list holds either the errors of one place, or those of each row.
      const isOfRow = (item: unknown): boolean =>
        Array.isArray(item) || (isRecord(item) && !isError(item, [...steps, 0]));
      return part.forEach((item, pos) => walk(item, isOfRow(item) && steps.length ? [...steps, pos] : steps));
    }
    if (!isRecord(part)) return;
    if (isError(part, steps)) add([...steps, ...placeOf(part)], textOf(part)!);
    else walkFields(part, steps);
  }

  /** `{ title: 'Required' }` is an error with a title, or the errors of a group that has a field of that name. */
  function isError(part: Data, steps: readonly Step[]): boolean {
    const { node } = locate(steps, root);
    return !!textOf(part) && !(steps.length && Object.keys(part).every((key) => node && childNamed(node, key)));
  }

  function walkFields(fields: Data, steps: readonly Step[]): void {
    for (const [key, part] of Object.entries(fields)) walk(part, [...steps, key]);
  }

  if (deeperThan(body, limits.depth)) return { errors, summary: undefined };
  if (typeof body === 'string') return { errors, summary: body.trim() || undefined };
  if (!isRecord(body)) {
    walk(body, []);
    return { errors, summary: undefined };
  }
  const isStructure = (part: unknown): boolean => typeof part === 'object' && part !== null;
  const lists = LIST_KEYS.filter((key) => isStructure(body[key]) && (key === 'errors' || !root.has(key)));
  for (const key of lists) {
    const part = body[key];
    if (!isRecord(part)) walk(part, []);
    else if (key !== 'error') walkFields(part, []);
    else return reasonsIn(part, root);
  }
  if (isRecord(body.properties) && lists.includes('errors')) walkFields(body.properties, []);
  // Django REST framework has the fields at the top. Only lists and groups are theirs: other servers put codes there.
  const isOfField = ([key, part]: [string, unknown]): boolean =>
    isStructure(part) && (/^(non_field_errors|__all__|_errors)$/.test(key) || !!childNamed(root, key));
  if (!lists.length) walkFields(Object.fromEntries(Object.entries(body).filter(isOfField)), []);
  return { errors, summary: firstText(body, ['detail', 'message', 'errors', 'error', 'title']) };
}

function firstText(record: Data, keys: readonly string[]): string | undefined {
  return keys.map((key) => record[key]).find((text) => typeof text === 'string' && text) as string | undefined;
}

const textOf = (error: Data): string | undefined => firstText(error, TEXT_KEYS);

/** The steps to the place of an error object. JSON:API has them in `source`. */
function placeOf(error: Data): Step[] {
  const holder = isRecord(error.source) ? error.source : error;
  const place = PLACE_KEYS.map((key) => holder[key]).find((one) => typeof one === 'string' || Array.isArray(one));
  if (Array.isArray(place)) return place.map((step) => `${isRecord(step) ? step.key : step}`);
  if (typeof place !== 'string') return [];
  if (!/^#?\//.test(place)) return [place];
  const pointer = place.startsWith('#') ? decoded(place.slice(1)) : place;
  return pointer.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** .NET and others write `firstName` as `FirstName` or `first_name`. */
function childNamed({ children }: SchemaNode, name: string): SchemaNode | undefined {
  const folded = (text: string): string => text.replace(/[_-]/g, '').toLowerCase();
  return children.find((child) => child.name === name) ?? children.find((child) => folded(child.name) === folded(name));
}

/** The dotted path by the schema's own names. What names no field is kept, so that its message can say where it belongs. */
function locate(steps: readonly Step[], root: SchemaNode): { path: string; node: SchemaNode | undefined } {
  const path: Step[] = [];
  const pending = steps.map(String);
  let node: SchemaNode | undefined = root;
  for (let step = pending.shift(); step !== undefined; step = pending.shift()) {
    const isPosition: boolean = !!node?.typ.positional && /^\d+$/.test(step);
    const child: SchemaNode | undefined =
      node && step ? (isPosition ? node.children[node.typ.repeats ? 0 : +step] : childNamed(node, step)) : undefined;
    const parts = step.split(/[.[\]]/).filter(Boolean);
    if (!child && /[.[]/.test(step) && !hasDottedName(node)) pending.unshift(...parts);
    else if (child || !NO_FIELD.test(step)) {
      path.push(child && !isPosition ? child.name : step);
      node = child;
    }
  }
  return { path: path.join('.'), node };
}

/** A form finds a path among such names by itself. */
const hasDottedName = (node: SchemaNode | undefined): boolean =>
  !!node?.children.some(({ name }) => name.includes('.'));
