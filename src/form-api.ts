// What `limone-forms/form` exports. It registers no widget, so that `limone-forms/lean` can export it too.
export * from '../widgets/index.js';
export { MemoryTempStore, type StoredFile, type TempStore } from '../widgets/file-upload/temp-store.js';
export type { UploadContext, Uploader, UploadReply } from '../widgets/file-upload/uploader.js';
export type { ChoicePage, ChoiceSource, ChoiceSourceContext } from '../widgets/combobox/source/types.js';
export type { Attributes } from './form/widget/attributes.js';
export { Button, type ButtonLike, type ButtonOptions } from './form/widget/button.js';
export { type Choice, type ChoiceLike, ChoiceWidget } from './form/widget/choices.js';
export { Field } from './form/tree/field.js';
export { Form, type FormOptions, type FormSettings, type FormSource } from './form/tree/form.js';
export type { Errors } from './form/validation/messages.js';
export { ControlsError, parseControls } from './form/wire/parse-controls.js';
export type { Control, Controls } from './form/wire/peppercorn.js';
export { defaultWidgets, registerWidget } from './form/widget/registry.js';
export { ValidationFailure } from './form/validation/validation-failure.js';
export { partsOf, type Templates, textOf, Widget, type WidgetOptions } from './form/widget/widget.js';
export { type Catalogue, registerCatalogue } from './i18n/catalogues.js';
