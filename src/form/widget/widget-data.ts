import { resolve } from '../../schema/binding/bind.js';
import { type Bindings, isDeferred } from '../../schema/binding/deferred.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetDescription } from '../../schema/node/options.js';
import { widgetClasses } from './registry.js';
import type { Widget } from './widget.js';

// What a widget does as a part of a schema.

export function nameOfWidget(widget: Widget): string | undefined {
  return [...widgetClasses].find(([, widgetClass]) => widgetClass === widget.constructor)?.[0];
}

export function describeWidget(widget: Widget): WidgetDescription {
  const type = nameOfWidget(widget);
  if (!type) throw new TypeError(`${widget.constructor.name} has no name. Give it one with registerWidget().`);
  JSON.stringify(widget.options, (key, value: unknown) => {
    if (typeof value === 'function') throw new TypeError(`The option "${key}" of the widget "${type}" is code.`);
    return value;
  });
  return { type, ...widget.options };
}

export function bindWidget<W extends Widget>(widget: W, node: SchemaNode, bindings: Bindings): W {
  if (!Object.values(widget.options).some(isDeferred)) return widget;
  const entries = Object.entries(widget.options).map(([key, option]) => [key, resolve(option, node, bindings)]);
  return new (widget.constructor as new (options: object) => W)(Object.fromEntries(entries));
}
