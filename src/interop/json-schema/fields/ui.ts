import type { SchemaNode } from '../../../schema/node/node.js';
import { setAttribute } from '../../../schema/node/attributes.js';
import { isMarkdown, readText } from '../../../schema/text/markdown.js';
import { isRecord } from '../../../schema/values/data.js';
import { suggest } from '../../../schema/values/suggest.js';
import type { FieldUI, UIByPath } from '../model.js';
import { CHOICE, ENTRIES } from '../types/names.js';
import { JSONObjectType } from '../types/object.js';
import { JSONUnionType } from '../types/union.js';

// Applies an application's titles, order and widgets, by their paths in the JSON.

const SETTINGS = ['title', 'description', 'widget', 'order'];

/** Nodes are shared where a schema recurs or is large, so each one on a path is copied before it changes. */
function copyOf(node: SchemaNode): SchemaNode {
  const copy: SchemaNode = Object.create(Object.getPrototypeOf(node), Object.getOwnPropertyDescriptors(node));
  copy.children = [...node.children];
  return copy;
}

/** Puts a copy in the place of each child that is picked, and gives the copies. */
function take(node: SchemaNode, picks: (child: SchemaNode) => boolean): SchemaNode[] {
  return node.children.flatMap((child, pos) => (picks(child) ? [(node.children[pos] = copyOf(child))] : []));
}

/** The node, or for a union the fields of all its branches. */
function shapesOf(node: SchemaNode): SchemaNode[] {
  return node.typ instanceof JSONUnionType ? take(node, ({ name }) => name !== CHOICE).flatMap(shapesOf) : [node];
}

/** The steps that lead on from a node that is no union. */
function stepsFrom({ typ, children }: SchemaNode): string[] {
  return children.map(({ name }) => (typ.repeats || name === ENTRIES ? '*' : name));
}

function below(node: SchemaNode, step: string): SchemaNode[] {
  if (node.typ.repeats) return take(node, () => true);
  if (step !== '*') return take(node, ({ name }) => name === step);
  const rows = take(node, ({ name }) => name === ENTRIES).flatMap((list) => below(list, step));
  return node.typ instanceof JSONObjectType ? rows.flatMap((row) => below(row, 'value')) : rows;
}

/** The fields at a path. A name may hold dots itself, so each name that the path starts with is tried. */
function nodesAt(root: SchemaNode, path: string): SchemaNode[] {
  let deepest = { rest: path, steps: new Set<string>() };
  function follow(node: SchemaNode, rest: string): SchemaNode[] {
    if (rest.length < deepest.rest.length) deepest = { rest, steps: new Set() };
    return shapesOf(node).flatMap((shape) =>
      [...new Set(stepsFrom(shape))].flatMap((step) => {
        if (rest === deepest.rest) deepest.steps.add(step);
        if (rest === step) return below(shape, step);
        if (!rest.startsWith(`${step}.`)) return [];
        return below(shape, step).flatMap((child) => follow(child, rest.slice(step.length + 1)));
      }),
    );
  }
  const found = path ? follow(root, path) : [root];
  if (found.length) return found;
  const { rest, steps } = deepest;
  throw new TypeError(`there is no such field. ${suggest(rest.split('.')[0]!, steps, path.slice(0, -rest.length))}`);
}

function sortChildren(node: SchemaNode, { tested }: JSONObjectType['object'], order: readonly string[]): void {
  const others = order.includes('*') ? order.indexOf('*') : order.length;
  const rank = ({ name }: SchemaNode): number => {
    if (name === ENTRIES) return order.length + 1;
    return order.includes(name) ? order.indexOf(name) : others;
  };
  const conditional = node.children.filter(({ when }) => when);
  node.children.sort((a, b) => rank(a) - rank(b));
  // A conditional field has to stay after the conditional fields that it looks at.
  if (conditional.some(({ name }) => tested.has(name))) {
    node.children = node.children.map((child) => (child.when ? conditional.shift()! : child));
  }
}

function setOrder(nodes: readonly SchemaNode[], order: unknown): void {
  if (!Array.isArray(order)) throw new TypeError('order must be a list of names.');
  const objects = nodes.flatMap(shapesOf).filter(({ typ }) => typ instanceof JSONObjectType);
  if (!objects.length) throw new TypeError('only an object has an order.');
  const names = new Set([...objects.flatMap(stepsFrom), '*']);
  for (const name of order) {
    if (!names.has(name)) throw new TypeError(`order names no field "${name}". ${suggest(`${name}`, names)}`);
  }
  for (const node of objects) sortChildren(node, (node.typ as JSONObjectType).object, order);
}

function apply(root: SchemaNode, path: string, settings: FieldUI): void {
  if (!isRecord(settings as unknown)) throw new TypeError(`expected an object with any of ${SETTINGS.join(', ')}.`);
  const wrong = Object.keys(settings).find((key) => !SETTINGS.includes(key));
  if (wrong !== undefined) throw new TypeError(`there is no setting "${wrong}". ${suggest(wrong, SETTINGS)}`);
  const { title, description, widget, order } = settings;
  for (const [key, text] of Object.entries({ title, description })) {
    if (text !== undefined && typeof text !== 'string' && !isMarkdown(text))
      throw new TypeError(`${key} must be a string or Markdown.`);
  }
  const nodes = nodesAt(root, path);
  for (const node of nodes) {
    if (title !== undefined) setAttribute(node, 'title', readText(title));
    if (title !== undefined) node.rawTitle = node.title;
    if (description !== undefined) setAttribute(node, 'description', readText(description));
    if (widget !== undefined) node.widget = inPlaceOf(node.widget, widget);
  }
  if (order !== undefined) setOrder(nodes, order);
}

/** A field that the schema calls `readOnly` stays so under any widget that is described. */
function inPlaceOf(before: SchemaNode['widget'], widget: NonNullable<FieldUI['widget']>): SchemaNode['widget'] {
  if (!isRecord(before) || !(before as { readonly?: boolean }).readonly) return widget;
  if (typeof widget === 'string') return { type: widget, readonly: true };
  return 'deserialize' in widget ? widget : { readonly: true, ...widget };
}

/** A copy of a node with the settings. It throws for a path or a setting that does not exist. */
export function withUI(node: SchemaNode, ui: UIByPath): SchemaNode {
  if (!isRecord(ui)) throw new TypeError('ui must be an object of settings by path.');
  const root = copyOf(node);
  for (const [path, settings] of Object.entries(ui)) {
    try {
      apply(root, path, settings);
    } catch (cause) {
      throw new TypeError(`ui, at "${path}": ${(cause as Error).message}`, { cause });
    }
  }
  return root;
}
