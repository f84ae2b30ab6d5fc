import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { NAVIGATION } from '@/components/shell/navigation';
import { temporaryFolder } from '@/lib/testing/test-instance';
import { FOLDERS } from '../.dependency-cruiser.mjs';

/** The rules that a project of these files breaks. Each file imports the files listed for it. */
async function brokenRules(imports: Record<string, string[]>) {
  const cwd = await temporaryFolder();
  for (const file of new Set([...Object.keys(imports), ...Object.values(imports).flat()])) {
    mkdirSync(path.join(cwd, path.dirname(file)), { recursive: true });
    const lines = (imports[file] ?? []).map((other) => `import '@/${other}';`);
    writeFileSync(path.join(cwd, `${file}.ts`), lines.join('\n'));
  }
  writeFileSync(path.join(cwd, 'tsconfig.json'), '{"compilerOptions":{"paths":{"@/*":["./*"]}}}');
  const command = [
    path.resolve('node_modules/.bin/depcruise'),
    '--config',
    path.resolve('.dependency-cruiser.mjs'),
    '.',
  ];
  const { status, stdout } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  const rules = [...new Set([...stdout.matchAll(/error ([\w-]+):/g)].map(([, rule]) => rule))];
  expect(status === 0, stdout).toBe(rules.length === 0);
  return rules.sort();
}

test('imports that run downwards pass', async () => {
  const imports = {
    'lib/features/health/a': ['lib/features/redirects/b', 'lib/core/engine/index'],
  };
  expect(await brokenRules(imports)).toEqual([]);
});

test('each import rule can fail', async () => {
  const imports = {
    'lib/platform/db/up': ['lib/features/redirects/a'],
    'lib/core/formats/one/a': ['lib/core/formats/two/b'],
    'lib/core/formats/two/c': ['lib/core/formats/one/d'],
    'lib/features/unlisted/a': [],
    'lib/features/health/deep/deeper/a': [],
    'lib/features/health/b': ['lib/core/engine/rule/rule', 'lib/testing/helper'],
    'components/health/a': ['lib/features/health/b'],
  };
  expect(await brokenRules(imports)).toEqual([
    'components-import-only-core-base-and-schemas',
    'list-each-folder-in-the-lint-rules',
    'no-folder-cycle',
    'no-test-code-in-the-product',
    'no-upward-import',
    'one-level-of-sub-folders',
    'use-the-engine-through-its-entries',
  ]);
});

test('the manual lists the folders in the order of the lint rules, and they all exist', () => {
  const [, tree] = /## Layout[^`]*(?:`\w+`[^`]*)*```\n(.*?)```/s.exec(
    readFileSync('docs/architecture.md', 'utf8'),
  )!;
  const parents: string[] = [];
  const listed = tree
    .trimEnd()
    .split('\n')
    .flatMap((line) => {
      const [, indent, names] = /^( *)((?:[\w-]+\/ ?)+)/.exec(line)!;
      return names.match(/[\w-]+/g)!.map((name) => {
        parents.splice(indent.length / 2, Infinity, name);
        return parents.join('/');
      });
    });
  expect(listed.filter((folder) => FOLDERS.includes(folder))).toEqual(FOLDERS);

  const groups = [
    'lib',
    'components',
    ...['core', 'platform', 'changes', 'features', 'entry'].map((name) => `lib/${name}`),
  ];
  const existing = groups.flatMap((group) =>
    readdirSync(group, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${group}/${name}`),
  );
  expect(listed.filter((folder) => folder.includes('/')).sort()).toEqual(existing.sort());
});

test('a feature has one name in lib, components and the sidebar', () => {
  for (const { label } of NAVIGATION.flatMap(({ items }) => items)) {
    const name = label.toLowerCase().replace(' ', '-');
    expect(FOLDERS).toContain(`lib/features/${name}`);
    expect(FOLDERS).toContain(`components/${name}`);
  }
});
