import type { Handover } from '../../form/handover/format.js';
import type { Form } from '../../form/tree/form.js';
import { describeWidget } from '../../form/widget/widget-data.js';
import { Widget } from '../../form/widget/widget.js';
import { schemaFromJSON } from '../../interop/document/from-json.js';
import { Place } from '../../interop/document/place.js';
import { writeDocument } from '../../interop/document/to-json.js';
import { mapValues, toJSON } from '../../interop/document/values.js';
import { fromJSONSchema } from '../../interop/json-schema/from-json-schema.js';
import { madeFrom } from '../../interop/json-schema/made-from.js';
import type { FieldUI } from '../../interop/json-schema/model.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetLike } from '../../schema/node/options.js';
import type { Data } from '../../schema/values/data.js';
import { watchSchema } from './unchanged.js';

// The schema, as far as it can travel to the page. Each of these functions throws for one that holds code.

/** The options of built-in widgets that only a server uses, and that are none of a page's business. */
const SERVER_ONLY: Record<string, readonly string[]> = { fileUpload: ['tmpstore', 'owner'], richText: ['sanitize'] };

export function widgetForPage(given: WidgetLike): WidgetLike {
  if (typeof given === 'string') return given;
  // The name alone, as the options may still hold what is left out below.
  const { type, ...options } =
    given instanceof Widget
      ? { ...describeWidget(Object.create(given, { options: { value: {} } })), ...(given as Widget).options }
      : (given as Data & { type: string });
  const unwanted = type === 'default' ? SERVER_ONLY.fileUpload : SERVER_ONLY[type];
  for (const name of unwanted ?? []) delete (options as Data)[name];
  return toJSON({ type, ...options }, new Place()) as WidgetLike;
}

/** The page only has to post a CSRF token. It is the server that checks it. */
function attributeForPage(node: SchemaNode, key: string, value: unknown): unknown {
  if (key === 'widget') return widgetForPage(value as WidgetLike);
  return node.widget === 'csrf' && (key === 'validator' || key === 'missingMsg') ? undefined : value;
}

/** A server mostly makes its schemas once, but it may change them later. */
const documents = /* @__PURE__ */ new WeakMap<SchemaNode, { text: string; isUnchanged(): boolean }>();

export function documentFor({ node }: Form): string {
  const known = documents.get(node);
  if (known?.isUnchanged()) return known.text;
  const document = writeDocument(node, attributeForPage);
  // Reading it back refuses what the format does not have.
  schemaFromJSON(document);
  const text = JSON.stringify(document);
  documents.set(node, { text, isUnchanged: watchSchema(node) });
  return text;
}

/** For each JSON Schema's node, a second one that the application has not had in its hands. */
const twins = /* @__PURE__ */ new WeakMap<SchemaNode, SchemaNode>();

export function jsonSchemaFor({ node }: Form): Handover['jsonSchema'] {
  const source = madeFrom.get(node);
  if (!source) return undefined;
  const { onUnsupported: _, ui, ...options } = source.options;
  if (!twins.has(node)) twins.set(node, fromJSONSchema(source.schema, { ...source.options, onUnsupported() {} }));
  if (!isSameTree(node, twins.get(node)!)) throw new TypeError('The schema has been changed since it was made.');
  const forPage = (given: FieldUI): FieldUI => ({ ...given, widget: given.widget && widgetForPage(given.widget) });
  const all = { ...options, ui: ui && mapValues(ui, (given) => forPage(given as FieldUI)) };
  return { schema: source.schema, options: toJSON(all, new Place(), true) as typeof options };
}

/** Functions are made anew with each node, so they are compared by their text. */
const textOf = (value: unknown): unknown =>
  typeof value === 'object'
    ? JSON.stringify(value, (_, part) => (typeof part === 'function' ? `${part}` : part))
    : String(value);

/** Whether an application has left a schema as it was made. It may have set a title or added a validator since. */
function isSameTree(node: SchemaNode, made: SchemaNode): boolean {
  const attributes = (one: SchemaNode): Data => one as unknown as Data;
  const keys = Object.keys(node).filter((key) => key !== 'children' && key !== 'typ');
  const isSameHere = keys.every((key) => {
    const [a, b] = [attributes(node)[key], attributes(made)[key]];
    return a === b || textOf(a) === textOf(b);
  });
  if (!isSameHere || node.lazy) return isSameHere;
  const { children } = node;
  return (
    children.length === made.children.length && children.every((child, pos) => isSameTree(child, made.children[pos]!))
  );
}
