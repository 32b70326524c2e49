// `limone-forms/schema` on a server. A bundler cannot tell whether a schema has an expression in it, so a bundle for
// browsers gets schema-api.ts in place of this file, and has the language only if something else brings it.
import { installLanguage } from './schema/calculate/install.js';

installLanguage();

export * from './schema-api.js';
