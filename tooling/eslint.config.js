import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';

const LAYERS = ['numerics', 'core', 'formats', 'ui'];
const TESTS = ['**/*.test.ts', '**/test/**'];

/**
 * A package imports only those before it, by their public names, and nothing of Node's.
 *
 * @type {import('eslint').Linter.Config[]}
 */
const boundaries = LAYERS.map((layer, index) => ({
  files: [`packages/${layer}/src/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: LAYERS.slice(index).map((later) => `@reflector/${later}`),
            message: `Imports run one way: ${LAYERS.join(', ')}, apps.`,
          },
          { regex: '^node:', message: 'Packages also run in the browser.' },
          {
            regex: `/(${LAYERS.join('|')})/(src|dist)/`,
            message: 'Import another package by its name.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/**', '**/.turbo/**'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: join(import.meta.dirname, '..') },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  boundaries,
);
