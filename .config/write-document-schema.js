// Usage: npm run document-schema
// Writes docs/document.schema.json. Run it after adding a type, a validator, a widget or an option of one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { runnerImport } from 'vite';
import { root } from './entries.js';

const file = join(root, 'docs/document.schema.json');
const { module } = await runnerImport(join(root, 'test/interop/document/published.ts'), { root });
const text = JSON.stringify(/** @type {{ published: unknown }} */ (module).published);
writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
