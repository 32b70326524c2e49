import lit from 'eslint-plugin-lit';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layerRules } from './.config/lint-rules.js';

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
