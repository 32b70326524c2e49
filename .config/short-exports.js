/**
 * The bundler numbers what chunks share, and the minifier then names it anew, so each name stands twice in the long
 * export list of `core`. This exports them under the minifier's names. Source maps still hold: the list is the end of
 * its file, and each import of it is blanked where it stands and written at the end of its own.
 * @type {import('vite').Plugin}
 */
export const shortExports = {
  name: 'short-exports',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const core = chunks.find(({ name }) => name === 'core');
    const [statement, list] = /export\{([^}]*)\};?(?=\s*(\/\/.*\s*)?$)/.exec(core?.code ?? '') ?? [];
    if (!core || !statement || !list) return this.error('There is no chunk "core" that ends in its exports.');
    const pairsIn = (/** @type {string} */ names) => names.split(',').map((pair) => pair.split(' as '));
    const locals = new Map(pairsIn(list).map(([local, alias = local]) => [alias, local]));
    core.code = core.code.replace(statement, () => `export{${[...new Set(locals.values())].sort()}};`);

    const from = `from"./${core.fileName}";`;
    for (const chunk of chunks) {
      const [old, names] = new RegExp(`import\\{([^}]*)\\}${from}`).exec(chunk.code) ?? [];
      if (!old || !names) continue;
      const renamed = pairsIn(names).map(([alias, own = alias]) => `${locals.get(alias)} as ${own}`);
      chunk.code = chunk.code
        .replace(old, ' '.repeat(old.length))
        .replace(/(\n\/\/.*)?\s*$/, (comment) => `\nimport{${renamed}}${from}${comment}`);
    }
  },
};
