// Content types and the registry
// A type made from data at run time. Each submit is stored by `dumps`, and `loads` brings it back.
import {
  dumps,
  loads,
  makeContentType,
  Registry,
  schemaFromJSON,
} from 'limone-forms';

const registry = new Registry();
const schema = schemaFromJSON({
  type: 'mapping',
  children: [
    { name: 'title', type: 'string' },
    { name: 'published', type: 'date' },
  ],
});
const Article = registry.registerContentType(
  makeContentType(schema, 'Article'),
);
registry.hookImport();

const stored = sessionStorage.getItem('article');
const element = document.querySelector('schema-form')!;
element.schema = Article;
element.value = stored ? loads(stored) : undefined;
element.addEventListener('form-submit', ({ detail }) => {
  if (detail.content) sessionStorage.setItem('article', dumps(detail.content));
});
