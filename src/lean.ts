// The entry for applications that count their bytes. It has the exports of `limone-forms`, but only three widgets.
// Each of the others comes with its own file in lean/.
import './lean/mapping.js';
import './lean/text-input.js';
// It stands in for a one-line box whose loaded value has a line break, so any form may come to need it.
import './lean/text-area.js';
import { omissionsAmong } from './element/field/omissions.js';
import { defineFormTags } from './form-tags.js';
import { setOmissions } from './form/widget/registry.js';

// Only the paths are used, so the files are not bundled.
setOmissions(omissionsAmong(Object.keys(import.meta.glob('../widgets/*/widget.ts'))));
defineFormTags();

export * from './api.js';
