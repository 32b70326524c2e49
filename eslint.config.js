import lit from 'eslint-plugin-lit';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layerRules } from './.config/lint-rules.js';

/** Refuses to assign these properties of a field, one by one or with `Object.assign`. */
const noWrites = (names, message) =>
  [
    `AssignmentExpression > MemberExpression.left[object.type!='ThisExpression'][property.name=/^(${names})$/]`,
    `CallExpression[callee.object.name='Object'][callee.property.name='assign'] Property[key.name=/^(${names})$/]`,
  ].map((selector) => ({ selector, message }));

const holdings = noWrites(
  'pstruct|typed|problem|holdsSecret|rows|madeRows|unmadeRows|absent|initial|start|loads|derived',
  'Change what a field holds through change() in src/form/tree/change, so that nothing stale is kept.',
);
const verdict = noWrites(
  'found|reported|revealed|touched|correcting|asyncCheck|messages|errorCount',
  "Only src/form/validation writes a field's verdict. See requests.ts there for what an element may ask.",
);

export default defineConfig(
  globalIgnores(['**/dist', 'dist-demo']),
  typescript.configs.recommended,
  lit.configs['flat/recommended'],
  {
    plugins: { layers: layerRules },
    rules: {
      'layers/no-cycles': 'error',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      // `import { type A }` still loads its module, and so can close a cycle.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['{src,widgets,templates}/**/*.ts'],
    rules: {
      'layers/imports': 'error',
      'layers/globals': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // What a field holds is assigned only by the writer that `change` hands out, and its verdict only by validation.
    files: ['{src/form,src/view,src/element,widgets,templates}/**/*.ts'],
    ignores: ['src/form/tree/change/writer.ts'],
    rules: { 'no-restricted-syntax': ['error', ...holdings, ...verdict] },
  },
  { files: ['src/form/validation/*.ts'], rules: { 'no-restricted-syntax': ['error', ...holdings] } },
  {
    // Chai's assertions are property reads, and a type test may only name a value.
    files: ['test/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    // A type test makes values only to take their types.
    files: ['test/**/*.test-d.ts'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
);
