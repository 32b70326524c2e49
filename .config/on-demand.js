// In the standalone bundle, an import that ends in `// on demand` is left out of the first load of schema-form.js.
// Its names become variables, which throw when used until the whole package has loaded and set them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MagicString from 'magic-string';
import { root } from './entries.js';

const MARKED = /^import \{([^}]*)\} from '([^']+)\.js'; \/\/ on demand$/gm;
const LACKING = '\0on-demand:lacking';
const SUPPLY = '\0on-demand:supply';

/** @param {string} code */
function markedImports(code) {
  return [...code.matchAll(MARKED)].map(({ 0: line, 1: list = '', 2: path = '', index }) => ({
    start: index,
    end: index + line.length,
    names: list
      .split(',')
      .map((name) => name.trim())
      .filter((name) => !name.startsWith('type ')),
    path: `${path}.ts`,
  }));
}

/** A module that imports all that is marked, and hands it to the files that marked it. */
function supplier() {
  const files = ['src', 'widgets'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, `${name}`)),
  );
  let count = 0;
  /** @type {string[]} */
  const lines = [];
  /** @param {string} name @param {string} file */
  const take = (name, file) => {
    lines.push(`import { ${name} as $${++count} } from ${JSON.stringify(file)};`);
    return `$${count}`;
  };
  for (const file of files.filter((name) => name.endsWith('.ts')).sort()) {
    const given = markedImports(readFileSync(file, 'utf8')).flatMap(({ names, path }) =>
      names.map((name) => take(name, join(dirname(file), path))),
    );
    if (given.length) lines.push(`${take('$supply', file)}(${given});`);
  }
  return lines.join('\n');
}

/** @type {import('vite').Plugin} */
export const onDemand = {
  name: 'on-demand',
  enforce: 'pre',
  resolveId: (id) => (id === LACKING || id === SUPPLY ? { id, moduleSideEffects: id === SUPPLY } : null),
  load(id) {
    if (id === LACKING)
      return `export function $lacking() { throw new Error('This is not in schema-form.js. Import limone-forms.js.'); }`;
    return id === SUPPLY ? supplier() : null;
  },
  transform: {
    filter: { id: /\.ts$/ },
    handler(code, id) {
      const output = new MagicString(code);
      const marked = markedImports(code);
      const names = marked.flatMap(({ names }) => names);
      for (const { start, end } of marked) output.remove(start, end);
      if (names.length) {
        output.prepend(
          `import { $lacking } from ${JSON.stringify(LACKING)}; let ${names.map((name) => `${name} = $lacking`)};` +
            `export const $supply = (...given) => { [${names}] = given; };`,
        );
      }
      // First of all, as the package's modules use one another while they load.
      if (id.endsWith('/src/index.ts')) output.prepend(`import ${JSON.stringify(SUPPLY)};`);
      return output.hasChanged() ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) } : null;
    },
  },
};
