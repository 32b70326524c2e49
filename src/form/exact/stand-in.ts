import { keeperOf, type StandIn } from '../../interop/json-schema/keeper.js';
import type { Field } from '../tree/field.js';
import { resolveWidget } from '../widget/registry.js';
import type { Widget } from '../widget/widget.js';
import { isExact } from './presence.js';

/** A widget that shows one loaded value in place of the field's regular one, which would lose some of it. */
export interface ResolvedStandIn extends Pick<StandIn, 'read'> {
  widget: Widget;
}

const ONE_LINE = ['sf-text-input', 'sf-autocomplete-input'];

/** A one-line box drops line breaks. */
function forLineBreaks({ tag, options }: Widget, cstruct: unknown): StandIn | undefined {
  if (typeof cstruct !== 'string' || !ONE_LINE.includes(tag) || !/[\r\n]/.test(cstruct)) return undefined;
  if (options.template || options.attributes?.type === 'password') return undefined;
  return { widget: { type: 'textArea', strip: false, rows: Math.min(cstruct.split(/\r\n?|\n/).length, 12) } };
}

/** Whether the application has chosen a field's widget, or its template. */
function hasOwnLook(field: Field): boolean {
  const { node, ownWidget, pattern, regularWidget } = field;
  const isNamed = !!node.widget && (node.widget as { type?: string }).type !== 'default';
  return isNamed || !!ownWidget || !!regularWidget.options.template || (!!pattern && hasOwnLook(pattern));
}

export function standInFor(field: Field, initial: unknown): ResolvedStandIn | undefined {
  const { node, regularWidget: regular } = field;
  const standIn = keeperOf(node)?.standIn(node, initial, isExact(field)) ?? forLineBreaks(regular, initial);
  if (!standIn || regular.secret) return undefined;
  if (standIn.improves) {
    if (regular.tag !== standIn.improves || hasOwnLook(field)) return undefined;
    return { widget: resolveWidget({ ...regular.options, ...standIn.widget }, field) };
  }
  const { readonly, itemCssClass, attributes: { type: _, ...attributes } = {} } = regular.options;
  return { ...standIn, widget: resolveWidget({ ...standIn.widget, readonly, itemCssClass, attributes }, field) };
}
