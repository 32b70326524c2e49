import type { Field } from '../../form/tree/field.js';
import { ChoiceWidget } from '../../form/widget/choices.js';
import { type WidgetClass, widgetClasses } from '../../form/widget/registry.js';
import { Widget } from '../../form/widget/widget.js';
import { isRecord } from '../../schema/values/data.js';
import { type DrawableViewClass, views } from '../../view/registry.js';

// An application's own widget has an element, which a server cannot run. It is drawn as the built-in one that is nearest.

/** The built-in class that a widget's own extends, or that does the same job. */
function nearestBuiltIn(widget: Widget): WidgetClass {
  let parent = widget.constructor as WidgetClass;
  while (parent && !views.has(parent)) parent = Object.getPrototypeOf(parent);
  if (parent && parent !== Widget) return parent;
  if (widget.holds !== 'value') return widgetClasses.get(widget.holds === 'rows' ? 'sequence' : 'mapping')!;
  return widget instanceof ChoiceWidget ? widgetClasses.get('select')! : Widget;
}

/** Whether the widget has an element that is the application's own. */
export const hasOwnElement = ({ tag }: Widget): boolean => !views.has(tag);

export function viewClassFor({ widget }: Field): DrawableViewClass {
  const ofTag = widget.tag === 'sf-widget' ? undefined : views.get(widget.tag);
  return ofTag ?? views.get(nearestBuiltIn(widget))!;
}

/** The template for a field whose own needs a script. A value that no plain control could hold is shown and kept. */
export function fallbackFor({ widget, pstruct, viewOnly }: Field): string {
  if (viewOnly && widget.holds === 'value') return 'readonly';
  const BuiltIn = nearestBuiltIn(widget);
  if (BuiltIn !== Widget) return new BuiltIn().template as string;
  if (isRecord(pstruct) && Object.values(pstruct).every((part) => typeof part === 'string')) return 'noscript/parts';
  return typeof (pstruct ?? '') === 'string' ? 'textInput' : 'readonly';
}
