import { UnboundDeferredError } from '../../schema/binding/bind.js';
import { isDeferred } from '../../schema/binding/deferred.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetDescription, WidgetLike } from '../../schema/node/options.js';
import { suggest } from '../../schema/values/suggest.js';
import type { SchemaType } from '../../schema/types/type.js';
import type { Field } from '../tree/field.js';
import type { Widget } from './widget.js';

export interface WidgetClass {
  new (options?: never): Widget;
  readonly optionNames: readonly string[];
}

export const widgetClasses = /* @__PURE__ */ new Map<string, WidgetClass>();

/**
 * The widget of each type class, or a function that picks one for a node. A type with no entry gets its parent class's.
 * A change holds for the forms that are made afterwards.
 */
export const defaultWidgets = /* @__PURE__ */ new Map<
  abstract new (...options: never[]) => SchemaType,
  WidgetLike | ((node: SchemaNode) => WidgetLike)
>();

/** Stands in for the built-in widgets that an application has left out. */
export interface Omissions {
  /** The entry that a type class would have in `defaultWidgets`. */
  defaultOf(Type: object): ReturnType<typeof defaultWidgets.get>;
  /** Throws for a name or a widget that needs one of them. */
  refuse(widget: string | Widget): void;
}

let omissions: Omissions | undefined;

export function setOmissions(given: Omissions): void {
  omissions = given;
}

/** Names a widget class, for descriptions and schema documents. */
export function registerWidget(name: string, widgetClass: WidgetClass): void {
  widgetClasses.set(name, widgetClass);
}

/** A class and those that it extends. */
function lineage<T>(child: unknown): T[] {
  return child ? [child as T, ...lineage<T>(Object.getPrototypeOf(child))] : [];
}

function defaultFor(node: SchemaNode): WidgetLike {
  if (node.typ.widget) return node.typ.widget;
  let entry: ReturnType<typeof defaultWidgets.get>;
  for (let type = node.typ.constructor; !entry; type = Object.getPrototypeOf(type))
    entry = defaultWidgets.get(type as never) ?? omissions?.defaultOf(type);
  return typeof entry === 'function' ? entry(node) : entry;
}

function classNamed(type: string): WidgetClass {
  const widgetClass = widgetClasses.get(type);
  if (widgetClass) return widgetClass;
  omissions?.refuse(String(type));
  throw new TypeError(`There is no widget "${type}". ${suggest(String(type), widgetClasses.keys())}`);
}

function fromDescription({ type, ...options }: WidgetDescription, node: SchemaNode): Widget {
  const base = type === 'default' ? make(defaultFor(node), node) : undefined;
  const widgetClass = (base?.constructor as WidgetClass | undefined) ?? classNamed(type);
  // A class that lists no options of its own may take any.
  if (Object.keys(options).length && Object.hasOwn(widgetClass, 'optionNames')) {
    const names = lineage<Partial<WidgetClass>>(widgetClass).flatMap(({ optionNames = [] }) => optionNames);
    const wrong = Object.keys(options).find((name) => !names.includes(name));
    if (wrong !== undefined)
      throw new TypeError(`"${type}" has no option "${wrong}". ${suggest(wrong, new Set(names))}`);
  }
  return new widgetClass({ ...base?.options, ...options } as never);
}

function make(given: WidgetLike, node: SchemaNode): Widget {
  if (typeof given === 'function') throw new TypeError('A class is no widget. Make one of it with "new".');
  if (given === 'default') return fromDescription({ type: given }, node);
  if (typeof given === 'string') return new (classNamed(given))({} as never);
  return 'deserialize' in given ? (given as unknown as Widget) : fromDescription(given as WidgetDescription, node);
}

/** The widget that a name, a description or the node's type stands for. */
export function resolveWidget(given: WidgetLike | undefined, field: Field): Widget {
  const { node } = field;
  const at = (): string => `The widget of "${field.path.join('.')}"`;
  if (isDeferred(given)) throw new UnboundDeferredError(at());
  let widget: Widget;
  try {
    widget = make(given ?? defaultFor(node), node);
  } catch (cause) {
    throw new TypeError(`${at()}: ${(cause as Error).message}`, { cause });
  }
  if (Object.values(widget.options).some(isDeferred)) throw new UnboundDeferredError(at());
  const { repeats, positional } = node.typ;
  if (widget.holds !== 'value' && widget.holds !== (repeats ? 'rows' : positional !== undefined && 'members')) {
    throw new TypeError(`${at()} shows ${widget.holds}, and the field's type has none.`);
  }
  try {
    omissions?.refuse(widget);
    widget.verify(node, field.parent?.node);
  } catch (cause) {
    throw new TypeError(`${at()}: ${(cause as Error).message}`, { cause });
  }
  return widget;
}
