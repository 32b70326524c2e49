// `limone-forms/lean` without the checks for mistakes in a schema. A bundler takes it in that one's place under the
// export condition "production", which Vite and webpack set when they build.
import './mapping.js';
import './text-input.js';
// It stands in for a one-line box whose loaded value has a line break, so any form may come to need it.
import './text-area.js';
import { omissionsAmong } from '../element/field/omissions.js';
import { defineFormTags } from '../form-tags.js';
import { setOmissions } from '../form/widget/registry.js';

// Only the paths are used, so the files are not bundled.
setOmissions(omissionsAmong(Object.keys(import.meta.glob('../../widgets/*/widget.ts'))));
defineFormTags();

export * from '../api.js';
