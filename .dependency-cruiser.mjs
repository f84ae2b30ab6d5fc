// The import rules of docs/architecture.md. `npm run lint` checks them.

/** Lowest first. A folder may import only the folders that are listed before it. */
export const FOLDERS = [
  'lib/base',
  ...within('lib/core', 'engine runtime model slips ranking formats'),
  ...within('lib/platform', 'fs outbound config db cluster backup'),
  ...within('lib/changes', 'context record replay staging judging commit undo'),
  ...within(
    'lib/features',
    `access statistics redirects examples short-links settings history webhooks pages import export
     test-tool target-check health clean-up suggestions not-found planner dashboard feed`,
  ),
  ...within('lib/entry', 'middleware boot listener http openapi app-server gateway cli'),
  ...within(
    'components',
    `ui api shell shared access statistics clean-up settings history webhooks suggestions pages
     import export redirects short-links test-tool target-check health not-found planner dashboard`,
  ),
];

const GENERATED = '^lib/platform/db/generated/';
const TESTS = '\\.test(-d)?\\.ts$|(^|/)testing/';
const SCHEMAS = '^lib/features/[^/]+/[^/]*schema\\.ts$';
const ROUTE_TABLE = '^components/api/routes\\.ts$';

/** @type {(group: string, names: string) => string[]} */
function within(group, names) {
  return names.split(/\s+/).map((name) => `${group}/${name}`);
}

/** @type {(folders: string[]) => string} */
const inside = (folders) => `^(${folders.join('|')})/`;
/** @type {(names: string[]) => string} */
const packages = (names) => `(^|/)node_modules/(@types/)?(${names.join('|')})/`;

/** @typedef {import('dependency-cruiser').IForbiddenRuleType} Rule */

/** @type {(name: string, from: string, allowed: string[]) => Rule} */
const importsOnly = (name, from, allowed) => ({
  name,
  from: { path: from },
  to: { pathNot: allowed },
});

/** @type {Rule[]} */
const layers = [
  ...FOLDERS.map((folder, at) => ({
    name: 'no-upward-import',
    from: { path: inside([folder]) },
    to: {
      path: inside([...FOLDERS.slice(at + 1), 'app', 'bench', 'e2e', 'scripts']),
      pathNot: '^app/api/',
    },
  })),
  {
    name: 'only-the-route-table-imports-app-api',
    from: { pathNot: [ROUTE_TABLE, '^app/api/'] },
    to: { path: '^app/api/' },
  },
  {
    name: 'the-route-table-imports-only-types',
    from: { path: ROUTE_TABLE },
    to: { dependencyTypesNot: ['type-only', 'type-import'] },
  },
  {
    name: 'list-each-folder-in-the-lint-rules',
    module: {
      path: '^(lib|components)/',
      pathNot: inside(FOLDERS),
      numberOfDependentsLessThan: 100,
    },
    from: {},
  },
  { name: 'no-test-code-in-the-product', from: { pathNot: '^bench/' }, to: { path: TESTS } },
];

/** @type {Rule[]} */
const cycles = [
  { name: 'no-file-cycle', from: {}, to: { circular: true } },
  {
    name: 'no-folder-cycle',
    scope: 'folder',
    from: { path: '^(lib|components)/' },
    to: { circular: true },
  },
  {
    // With the next rule, this closes the cycles that the check of folders cannot see.
    name: 'no-import-from-a-parent-folder',
    from: { path: '^((?:lib|components)/.+)/[^/]+/[^/]+$' },
    to: { path: '^$1/[^/]+$' },
  },
  {
    name: 'one-level-of-sub-folders',
    module: {
      path: `${inside(FOLDERS)}[^/]+/[^/]+/`,
      pathNot: GENERATED,
      numberOfDependentsLessThan: 100,
    },
    from: {},
  },
];

/** @type {Rule[]} */
const boundaries = [
  importsOnly('base-imports-only-zod', '^lib/base/', ['^lib/base/', packages(['zod'])]),
  importsOnly('engine-imports-only-base-and-re2js', '^lib/core/engine/', [
    inside(['lib/base', 'lib/core/engine']),
    packages(['re2js']),
  ]),
  importsOnly(
    'middleware-imports-only-the-engine-and-runtime',
    inside(['lib/core/runtime', 'lib/entry/middleware']),
    [
      inside(['lib/base', 'lib/core/engine', 'lib/core/runtime', 'lib/entry/middleware']),
      packages(['react']),
    ],
  ),
  importsOnly('core-does-no-io', '^lib/core/', [
    inside(['lib/base', 'lib/core']),
    packages(['fflate', 'papaparse', 're2js', 'saxes', 'smol-toml', 'tlds', 'zod']),
  ]),
  importsOnly('schemas-run-in-the-browser', SCHEMAS, [
    inside(['lib/base', 'lib/core']),
    SCHEMAS,
    packages(['zod']),
  ]),
  {
    name: 'use-the-engine-through-its-entries',
    from: { pathNot: '^lib/core/engine/' },
    to: { path: '^lib/core/engine/[^/]+/' },
  },
  {
    name: 'components-import-only-core-base-and-schemas',
    from: { path: '^components/' },
    to: { path: '^lib/', pathNot: [inside(['lib/base', 'lib/core']), SCHEMAS] },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [...layers, ...cycles, ...boundaries].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: ['node_modules', TESTS, GENERATED] },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
