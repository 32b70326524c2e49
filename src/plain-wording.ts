// Importing this loads `wording: 'plain'` at once, in all languages. A page loads what it needs of it by itself.
import { plainWording } from './form/validation/plain-wording.js';
import { wordings } from './form/validation/wording.js';
import { type Catalogue, registerCatalogue } from './i18n/catalogues.js';

const catalogues = import.meta.glob<Catalogue>('./i18n/plain/*.ts', { eager: true, import: 'default' });

for (const [path, catalogue] of Object.entries(catalogues))
  registerCatalogue(/([\w-]+)\.ts$/.exec(path)![1]!, catalogue);
wordings.set('plain', plainWording);
