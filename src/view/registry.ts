import type { Field } from '../form/tree/field.js';
import type { WidgetClass } from '../form/widget/registry.js';
import type { Templates } from '../form/widget/widget.js';
import { addBuiltInTemplates } from './templates.js';

/** What draws a field where there is no element: await `load()`, then call `prepare()` and `render()`. */
export interface DrawableView {
  readonly field: Field;
  /** The attributes of the field's own tag, `field.widget.tag`, which stands around what `render()` gives. */
  readonly tagAttributes: { class: string; hidden: boolean };
  load(): Promise<unknown> | undefined;
  prepare(): void;
  render(): unknown;
}

export interface DrawableViewClass {
  new (field: Field): DrawableView;
  readonly templates?: Templates;
}

/** The view of each built-in tag and widget class. */
export const views = /* @__PURE__ */ new Map<string | WidgetClass, DrawableViewClass>();

/** Names the view of a tag and of the widget class that has the tag, and adds the view's templates. */
export function registerView(tag: string, widgetClass: WidgetClass, viewClass: DrawableViewClass): void {
  views.set(tag, viewClass).set(widgetClass, viewClass);
  if (viewClass.templates) addBuiltInTemplates(viewClass.templates);
}

/** A view of a field that needs no element. A widget with a tag of its own gets the view of the class it extends. */
export function viewOf(field: Field): DrawableView {
  const { widget } = field;
  let viewClass = views.get(widget.tag);
  for (let parent = widget.constructor; parent && !viewClass; parent = Object.getPrototypeOf(parent)) {
    viewClass = views.get(parent as unknown as WidgetClass);
  }
  if (!viewClass) throw new Error(`There is no view for <${widget.tag}>, the tag of "${field.path.join('.')}".`);
  return new viewClass(field);
}
