// The entry for servers: forms as HTML, and reading what that HTML posts. It needs neither a DOM nor an API of Node.
import './calculations.js';
import './views.js';
import './plain-rows.js';
import './plain-wording.js';
import { noscriptTemplates } from '../templates/noscript/index.js';
import { useDates } from '../widgets/text-input/view.js';
import { setTypedPostReader } from './form/wire/typed-post.js';
import * as dates from './i18n/dates.js';
import { catalogueLoaders } from './server/render/language.js';
import { registerServerView } from './server/render/server-view.js';
import { readTypedPost } from './server/typed/typed-post.js';
import type { DrawableViewClass } from './view/registry.js';
import { addBuiltInTemplates } from './view/templates.js';

const views = import.meta.glob<DrawableViewClass>('../widgets/*/server-view.ts', { eager: true, import: 'default' });

for (const view of Object.values(views)) registerServerView(view);
for (const [path, loader] of Object.entries(import.meta.glob('./i18n/locales/*.ts'))) {
  catalogueLoaders.set(/([\w-]+)\.ts$/.exec(path)![1]!, loader);
}
addBuiltInTemplates(noscriptTemplates);
// `Form.validate` does not wait, so the readers of dates have to be there.
useDates(dates);
setTypedPostReader(readTypedPost);

export { attributes, control } from '../templates/control.js';
export type { FormView, View } from '../templates/view.js';
export { handleUpload } from './server/handle-upload.js';
export { handlePost, type HandlePostOptions } from './server/post/handle-post.js';
export type { InvalidPost, PostOutcome, SkippedPost, UnfinishedPost, ValidPost } from './server/post/outcome.js';
export type { RenderFormOptions } from './server/render/host.js';
export { renderForm } from './server/render/render-form.js';
export type { NodeRequest } from './server/request/incoming.js';
export { PostError } from './server/request/post-error.js';
export { readPost, type ReadPostOptions } from './server/request/read-post.js';
