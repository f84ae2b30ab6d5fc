import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

/**
 * Holds a folder of lib to its imports, so that the layers of docs/architecture.md run one way.
 * @param {string} folder
 * @param {string[]} folders The other folders of lib that it may import.
 * @param {string[]} packages
 * @returns {import('eslint').Linter.Config}
 */
function layer(folder, folders, packages) {
  const allowed = [...[folder, ...folders].map((name) => `@/lib/${name}`), ...packages];
  const message = `lib/${folder} may import only ${allowed.join(', ')}.`;
  const regex = `^(?!\\.|(${allowed.join('|')})(/|$))`;
  return {
    files: [`lib/${folder}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  globalIgnores([
    '**/.next',
    '**/dist',
    'data',
    'lib/db/generated',
    '**/next-env.d.ts',
    'test-results',
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{app,components}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended, next.configs['core-web-vitals']],
  },
  layer('engine', [], ['re2js']),
  layer('serving', ['engine'], []),
  layer('middleware', ['engine', 'serving'], ['react']),
  layer('suggest', ['engine'], []),
  layer('rules', ['engine'], ['zod', 'tlds']),
  layer(
    'formats',
    ['engine', 'serving', 'rules', 'errors'],
    ['zod', 'papaparse', 'fflate', 'saxes', 'smol-toml'],
  ),
);
