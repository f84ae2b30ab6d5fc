import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import { runCommand } from '../support/command';
import { ADMIN, TestServer } from '../support/server';
import { expectSignedIn, submitSignIn } from '../support/sign-in-form';

const ROOT = path.resolve(import.meta.dirname, '../..');

const test = base.extend<{ folder: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'waypost-install-'));
    // Without it, npm would look for a project in the folders above.
    writeFileSync(path.join(folder, 'package.json'), '{}');
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});
test.describe.configure({ timeout: 30 * 60_000 });

/** As from a user's shell: without what `npm run` has put into our own environment. */
async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const isFromNpm = /^npm_(package|lifecycle|command|config_local_prefix)/;
  const variables = Object.entries(process.env).filter(([name]) => !isFromNpm.test(name));
  const result = await runCommand(program, args, { cwd, env: Object.fromEntries(variables) });
  expect(result.code, `${program} ${args.join(' ')}\n${result.stderr}`).toBe(0);
  return result.stdout;
}

async function install(folder: string, source: string): Promise<void> {
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  const installed = path.join(folder, 'node_modules/waypost');
  const files = readdirSync(installed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(installed, path.join(entry.parentPath, entry.name)))
    .filter((file) => !file.startsWith('node_modules'));
  expect(files.filter((file) => /^\.next\/cache|\.(test|spec)\.|bench-|\.map$/.test(file))).toEqual(
    [],
  );
  // npm builds a git URL in a folder named git-clone….
  const namesItsOrigin = (file: string) =>
    [ROOT, 'git-clone'].some((text) => readFileSync(path.join(installed, file)).includes(text));
  expect(files.filter(namesItsOrigin)).toEqual([]);
}

async function expectToWork(folder: string, page: Page): Promise<void> {
  const server = new TestServer({ WAYPOST_DATA_DIR: '' });
  server.launch = { command: path.join(folder, 'node_modules/.bin/waypost'), cwd: folder };
  try {
    await server.start();
    await server.api('POST', '/redirects', { source: '/old', target: '/new' });
    expect(await server.visit('/old')).toMatchObject({ status: 301, location: '/new' });
    expect(existsSync(path.join(folder, 'data/waypost.db'))).toBe(true);

    const failures: string[] = [];
    const loaded = new Set<string>();
    page.on('pageerror', (error) => failures.push(error.message));
    page.on('response', (response) => {
      if (response.status() >= 400) failures.push(`${response.status()} ${response.url()}`);
      else loaded.add(response.request().resourceType());
    });
    await page.goto(`${server.url}/admin/redirects`);
    await submitSignIn(page, ADMIN);
    await expectSignedIn(page, ADMIN.email);
    await expect(page.getByText('/old').first()).toBeVisible();
    expect([...loaded]).toEqual(expect.arrayContaining(['script', 'stylesheet', 'font']));
    expect(failures).toEqual([]);

    const backup = await run(folder, 'npx', '--no-install', 'waypost', 'backup', 'first.backup');
    expect(backup).toContain('Saved 1 redirect');
    expect(await server.stop()).toBe(0);
  } finally {
    await server.dispose();
  }
}

test('installs from the tarball', async ({ folder, page }) => {
  const packed = await run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder);
  await install(folder, `./${JSON.parse(packed)[0].filename}`);
  await expectToWork(folder, page);
});

test('installs from the git URL', async ({ folder, page }) => {
  // The last commit, that is, and not the edits since.
  const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim();
  await install(folder, `git+${pathToFileURL(ROOT).href}#${commit}`);
  await expectToWork(folder, page);
});
