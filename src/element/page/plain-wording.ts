import { plainWording } from '../../form/validation/plain-wording.js';
import { wordings } from '../../form/validation/wording.js';
import { type Catalogue, matchLocale, registerCatalogue } from '../../i18n/catalogues.js';

// Loaded only by a form that has `wording="plain"`.

const files = import.meta.glob<Catalogue>('../../i18n/plain/*.ts', { import: 'default' });
const loaders = new Map(Object.entries(files).map(([path, load]) => [/([\w-]+)\.ts$/.exec(path)![1]!, load]));

/** Each is registered once, so that it does not replace what an application registers afterwards. */
const loading = new Map<string, Promise<void>>();

async function loadCatalogue(tag: string): Promise<void> {
  registerCatalogue(tag, await loaders.get(tag)!());
}

/** The wording comes with its translation, so that a form shows no English meanwhile. */
export async function loadPlainWording(locale: string): Promise<void> {
  const [tag] = matchLocale(locale, loaders.keys());
  if (tag) {
    if (!loading.has(tag)) loading.set(tag, loadCatalogue(tag));
    await loading.get(tag);
  }
  wordings.set('plain', plainWording);
}
