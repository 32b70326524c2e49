// The small entry of the standalone bundle: the tags, which load the whole package for all but a plain document.
import './default-widgets.js';
import { wholePackage } from './element/whole-package.js';
import { defineTags } from './elements.js';
import { readPlainDocument } from './interop/document/plain.js';

if (!wholePackage.isLoaded) wholePackage.part = { read: readPlainDocument, load: () => import('./index.js') };
defineTags();
