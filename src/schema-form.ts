// The small entry of the standalone bundle: the tags, which load the whole package for all but a plain document.
import './default-widgets.js';
import { wholePackage } from './element/whole-package.js';
import { defineTags } from './elements.js';
import { readPlainDocument } from './interop/document/plain.js';

let loading: Promise<unknown> | undefined;

/** One promise for all who wait, as those of several `import()` calls may resolve in any order. */
const load = (): Promise<unknown> =>
  (loading ??= import('./index.js').catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));

if (!wholePackage.isLoaded) wholePackage.part = { read: readPlainDocument, load };
defineTags();
