import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

const SQL_FILES = ['lib/platform/{db,backup}/**', '**/*-{table,tables,queries}.ts'];
const SQL_MESSAGE =
  'SQL belongs in a *-table.ts, *-tables.ts or *-queries.ts file, or in lib/platform/db. Call a function from there.';

export default defineConfig(
  globalIgnores([
    '**/.next',
    '**/dist',
    'data',
    'lib/platform/db/generated',
    'lib/testing/releases/*/',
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
  {
    files: ['{app,components,lib}/**/*.{ts,tsx}', '*.ts'],
    ignores: [...SQL_FILES, ...TESTS],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            // Any file may pass a finished condition on.
            { regex: '/db/sql$', allowImportNames: ['Sql'], message: SQL_MESSAGE },
            { regex: '/db/(bulk|host-scope)$|^@prisma/client', message: SQL_MESSAGE },
          ],
        },
      ],
      'no-restricted-syntax': [
        'error',
        ...[
          'Identifier[name=/^[$](query|execute)Raw/]',
          'MemberExpression[object.name="Prisma"][property.name=/^(sql|raw|join|empty)$/]',
        ].map((selector) => ({ selector, message: SQL_MESSAGE })),
      ],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{app,components}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended, next.configs['core-web-vitals']],
  },
);
