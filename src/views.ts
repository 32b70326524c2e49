// Wiring: the views and templates of the form and of all built-in widgets, for drawing a form with no DOM.
// A page does not load this file. There, each element brings its own view.
import './widgets.js';
import { markdown } from '../templates/markdown.js';
import { widgetClasses } from './form/widget/registry.js';
import { Widget } from './form/widget/widget.js';
import { nameOfFile, tagOfFile } from './form/widget/folders.js';
import { SchemaFormView } from './view/form-view.js';
import { type DrawableViewClass, registerView } from './view/registry.js';
import { addBuiltInTemplates } from './view/templates.js';
import { WidgetView } from './view/widget-view.js';

const views = import.meta.glob<DrawableViewClass>('../widgets/*/view.ts', { eager: true, import: 'default' });

for (const [path, view] of Object.entries(views)) {
  registerView(tagOfFile(path), widgetClasses.get(nameOfFile(path))!, view);
}
registerView('sf-widget', Widget, WidgetView);
addBuiltInTemplates({ ...SchemaFormView.templates, markdown });

export { SchemaFormView };
export { viewOf } from './view/registry.js';
