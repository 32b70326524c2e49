import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { fromRoot, layerOf, layers } from './layers.js';

/** @import { Rule } from 'eslint' */

const markupPackages = /^(lit|lit-html)(\/|$)/;
const browserPackages = /^(lit-element|@lit(-labs)?|dompurify|squire-rte)(\/|$)/;

/** Globals of some version of Node that a page lacks, or that mean something else there. */
const unportable = /^(process|Buffer|global|(set|clear)Immediate|navigator|(local|session)Storage)$/;

const isPortable = (/** @type {string} */ name) =>
  name === 'Temporal' || (name in globalThis && !unportable.test(name));

/**
 * @param {string} importer
 * @param {string} specifier
 */
function target(importer, specifier) {
  return resolve(dirname(importer), specifier.replace(/\?.*$/, '').replace(/\.js$/, '.ts'));
}

/**
 * @param {string} importer
 * @param {string} specifier
 * @param {boolean} forEffect Whether the import binds no name.
 */
function importProblem(importer, specifier, forEffect) {
  const from = layerOf(importer);
  if (!from) return undefined;
  if (!specifier.startsWith('.')) {
    if (isBuiltin(specifier)) return 'it does not exist in a browser';
    if (/^limone-forms(\/|$)/.test(specifier)) return 'the library imports itself by relative paths';
    if (!from.browser && !from.markup && markupPackages.test(specifier)) return `${from.name} must load without Lit`;
    return !from.browser && browserPackages.test(specifier) ? `${from.name} must run without a DOM` : undefined;
  }
  const to = layerOf(target(importer, specifier));
  if (!to) return 'it is in no layer of the library';
  if (layers.indexOf(to) > layers.indexOf(from)) return `the layer "${to.name}" is below "${from.name}"`;
  if (to.browser && !from.browser) return `${from.name} must run without a DOM`;
  if (to.markup && !from.markup && !from.browser) return `${from.name} must load without Lit`;
  if (forEffect && !to.name.endsWith('entry points'))
    return 'bundlers keep side effects only in files directly in src/';
  return undefined;
}

/** @type {Rule.RuleModule} */
const imports = {
  create(context) {
    /** @param {Rule.Node | import('estree').Node | null | undefined} node */
    function check(node, forEffect = false) {
      const specifier =
        node?.type === 'Literal' ? node.value : node?.type === 'TemplateLiteral' && node.quasis[0]?.value.cooked;
      if (!node || typeof specifier !== 'string') return;
      const problem = importProblem(context.filename, specifier.replace(/^!/, ''), forEffect);
      if (problem) context.report({ node, message: `Cannot import "${specifier}": ${problem}.` });
    }
    return {
      Program(node) {
        if (!layerOf(context.filename))
          context.report({ node, message: 'This file is in no layer of .config/layers.js.' });
      },
      ImportDeclaration: (node) => check(node.source, context.sourceCode.getFirstToken(node, 1)?.type === 'String'),
      ExportAllDeclaration: (node) => check(node.source),
      ExportNamedDeclaration: (node) => check(node.source),
      ImportExpression: (node) => check(node.source),
      'TSImportType > Literal': (/** @type {Rule.Node} */ node) => check(node),
      CallExpression({ callee, arguments: [patterns] }) {
        if (callee.type !== 'MemberExpression' || callee.object.type !== 'MetaProperty') return;
        for (const pattern of patterns?.type === 'ArrayExpression' ? patterns.elements : [patterns]) check(pattern);
      },
    };
  },
};

/** @type {Rule.RuleModule} */
const globals = {
  create(context) {
    const layer = layerOf(context.filename);
    if (!layer || layer.browser) return {};
    /**
     * @param {import('estree').Node} node
     * @param {string} name
     */
    function check(node, name) {
      if (isPortable(name)) return;
      context.report({ node, message: `Cannot use "${name}": ${layer?.name} must run in both Node and browsers.` });
    }
    return {
      Program(program) {
        const { through, variables } = context.sourceCode.getScope(program);
        for (const reference of [...through, ...variables.flatMap(({ references }) => references)]) {
          const identifier = /** @type {Rule.Node & { name: string }} */ (reference.identifier);
          const { parent } = identifier;
          if ('isValueReference' in reference && !reference.isValueReference) continue;
          check(identifier, identifier.name);
          if (identifier.name !== 'globalThis' || parent?.type !== 'MemberExpression') continue;
          if (parent.property.type === 'Identifier' && !parent.computed) check(parent, parent.property.name);
        }
      },
    };
  },
};

/** @type {Map<string, { modified: number, files: string[] }>} */
const importsByFile = new Map();

/**
 * The files that are evaluated before this one. Imports of types and `import()` do not count.
 * @param {string} file
 */
function runtimeImports(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  const known = importsByFile.get(file);
  if (known?.modified === stats.mtimeMs) return known.files;
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const files = statements.flatMap((node) => {
    const isImport = ts.isImportDeclaration(node) && node.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword;
    const source = isImport || (ts.isExportDeclaration(node) && !node.isTypeOnly) ? node.moduleSpecifier : undefined;
    return source && ts.isStringLiteral(source) && source.text.startsWith('.') ? [target(file, source.text)] : [];
  });
  importsByFile.set(file, { modified: stats.mtimeMs, files });
  return files;
}

/**
 * The shortest chain of imports from one file to another, if there is any.
 * @param {string} start
 * @param {string} end
 */
function chain(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, path] of chains) {
    if (file === end) return path;
    for (const next of runtimeImports(file)) if (!chains.has(next)) chains.set(next, [...path, next]);
  }
  return undefined;
}

/** @type {Rule.RuleModule} */
const noCycles = {
  create(context) {
    /** @param {Rule.Node & { source?: import('estree').Literal | null, importKind?: string, exportKind?: string }} node */
    function check(node) {
      const specifier = String(node.source?.value);
      if (!specifier.startsWith('.') || (node.importKind ?? node.exportKind) === 'type') return;
      const path = chain(target(context.filename, specifier), context.filename);
      if (path)
        context.report({ node, message: `Import cycle: ${[context.filename, ...path].map(fromRoot).join(' → ')}.` });
    }
    return { ImportDeclaration: check, ExportAllDeclaration: check, ExportNamedDeclaration: check };
  },
};

/** The ESLint plugin that keeps the layers of ./layers.js. */
export const layerRules = { rules: { imports, globals, 'no-cycles': noCycles } };
