import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runCommand, type RunOptions } from './support/command';
import { listenOnLoopback } from './support/loopback';
import { COMMAND } from './support/process';
import { API_TOKEN, type TestServer } from './support/server';
import { expect, test } from './support/test';

/** The command in an empty folder, with the variables that lead to this server. */
function commandFor(server: Pick<TestServer, 'url' | 'dataDir'>) {
  const cwd = test.info().outputPath('folder');
  mkdirSync(cwd, { recursive: true });
  const variables = {
    PATH: process.env.PATH,
    WAYPOST_URL: server.url,
    WAYPOST_API_TOKEN: API_TOKEN,
    WAYPOST_DATA_DIR: server.dataDir,
  };
  return {
    cwd,
    variables,
    write: (name: string, text: string) => writeFileSync(path.join(cwd, name), text),
    read: (name: string) => readFileSync(path.join(cwd, name), 'utf8'),
    waypost: (line: string, { env, input }: Partial<RunOptions> = {}) =>
      runCommand(process.execPath, [COMMAND, ...line.split(' ')], {
        cwd,
        env: { ...variables, ...env },
        input,
      }),
  };
}

const ends = (code: number, stdout: string) => ({ code, stdout: expect.stringContaining(stdout) });
const fails = (code: number, stderr: string) => ({ code, stderr: expect.stringContaining(stderr) });

test('imports, tests, checks, exports and cleans up', async ({ server }) => {
  const { waypost, write, read } = commandFor(server);
  write('old.csv', 'source,target,status\n/a,/b,301\n/b,/c,302\n/bad,/c,999\n');

  const dryRun = await waypost('import old.csv --dry-run');
  expect(dryRun).toMatchObject(ends(1, '2 created, 0 updated, 0 skipped, 1 rejected'));
  expect(dryRun.stdout).toContain('Line 4, rejected');
  expect((await server.visit('/b')).status).toBe(404);
  expect(JSON.parse((await waypost('import old.csv --json')).stdout)).toMatchObject({ created: 2 });
  const input = 'source,target,status\n/b,/d,302\n';
  expect(await waypost('import - --on-duplicate update', { input })).toMatchObject(
    ends(0, '1 updated'),
  );
  expect((await server.visit('/b')).location).toBe('/d');

  expect(await waypost('test /a /b --target /d')).toMatchObject(ends(0, '2 passed, 0 failed'));
  write('urls.txt', `${'/b /d 302\n'.repeat(2000)}/b /elsewhere\n/free 200\n`);
  const tested = await waypost('test --file urls.txt');
  expect(tested).toMatchObject(ends(1, '2,001 passed, 1 failed'));
  expect(tested.stdout).toContain('It leads somewhere else. Expected: /elsewhere');
  expect(tested.stdout).toContain('1 URL: It is not redirected.');
  write('urls.csv', 'Note;Status;New URL;Old URL\nx;302 Found;/d;/b\nx;soon;/d;/b\n');
  const table = await waypost('test --file urls.csv --at 2090-01-31');
  expect(table).toMatchObject(ends(1, '1 passed, 1 failed'));
  expect(table.stdout).toContain('"soon" is not a status');

  expect(await waypost('check')).toMatchObject(ends(1, '1  chain'));
  expect(await waypost('check --allow chain')).toMatchObject(ends(0, 'No findings'));

  const exported = await server.api('GET', '/export?status=302');
  expect(await waypost('export --status 302 -o some.csv')).toMatchObject(ends(0, '1 redirect to'));
  expect(read('some.csv').replace(/^\uFEFF/, '')).toBe(exported);
  expect(await waypost('export --format netlify')).toMatchObject(ends(0, '/d'));
  await server.api('POST', '/redirects', { source: '^/x+$', match: 'regex', target: '/d' });
  expect(await waypost('export --format netlify')).toMatchObject(fails(1, 'Left out: ^/x+$'));

  expect((await waypost('snapshot rules.json')).code).toBe(0);
  expect(JSON.parse(read('rules.json'))).toEqual(await server.api('GET', '/feed'));

  const cleanup = 'cleanup --days 0 --idle-days 0 --creation-type manual';
  expect(await waypost(`${cleanup} --dry-run`)).toMatchObject(ends(0, 'Would delete 1 redirect.'));
  expect((await server.visit('/xx')).status).toBe(301);
  expect(await waypost(cleanup)).toMatchObject(ends(0, 'Deleted 1 redirect.'));
  expect((await server.visit('/xx')).status).toBe(404);
});

test('prints the findings of an import, and takes an edited export back', async ({ server }) => {
  const { waypost, write, read } = commandFor(server);
  const site = await server.api('POST', '/sites', { name: 'Shop', host: 'example.com' });
  await server.api('POST', '/pages', { siteId: site.id, slug: 'about', title: 'About' });
  write('hides.csv', '/about,/a\n/a,https://example.org/b\n');
  const dryRun = await waypost('import hides.csv --dry-run');
  expect(dryRun).toMatchObject(ends(0, 'Line 1, hides_page: /about → /a. It hides the live page'));
  expect(dryRun.stdout).toContain('Findings: 1 hides_page, 1 chain.');
  expect((await waypost('import hides.csv --dry-run --strict --json')).code).toBe(1);

  write('fine.csv', '/old,/about\n');
  expect(await waypost('import fine.csv --strict')).toMatchObject(ends(0, '1 created'));
  await waypost('export --separator semicolon -o all.csv');
  write('all.csv', read('all.csv').replace(';/old;', ';/older;'));
  expect(await waypost('import all.csv')).toMatchObject(ends(0, 'See --on-duplicate update.'));
  expect(await waypost('import all.csv --on-duplicate update')).toMatchObject(
    ends(0, '0 created, 1 updated'),
  );
  expect(await waypost('export --format nginx --separator ;')).toMatchObject(fails(2, 'csv'));
});

test('tells misuse from a server that is away', async ({ server }) => {
  const { waypost, write, cwd, variables } = commandFor(server);
  expect(await waypost('--help')).toMatchObject(ends(0, 'backup'));
  expect((await waypost('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);

  write('large.csv', '/a,/b\n'.repeat(1_000_000));
  write('small.csv', '/a,/b\n');
  const misuses: [string, string, Record<string, string>?][] = [
    ['import small.csv --dryrun', 'Did you mean --dry-run?'],
    ['import small.csv --on-duplicate merge', 'onDuplicate'],
    ['import missing.csv', 'missing.csv: no such file'],
    ['import .', 'directory'],
    ['import large.csv', 'Check WAYPOST_API_TOKEN', { WAYPOST_API_TOKEN: 'wrong' }],
    ['cleanup --days soon', 'whole number'],
    ['test', 'Give a URL'],
    ['check', '--server or WAYPOST_URL', { WAYPOST_URL: '' }],
    [`check --server ${server.url}/elsewhere`, 'not as Waypost does'],
  ];
  for (const [line, message, env] of misuses) {
    expect(await waypost(line, { env }), line).toMatchObject(fails(2, message));
  }

  // npm runs a checkout's scripts in its root, wherever the user is.
  const script = ['run', '-s', 'waypost', '--', 'import', 'small.csv'];
  const env = { ...process.env, ...variables };
  expect(await runCommand('npm', script, { cwd, env })).toMatchObject(ends(0, '1 created'));

  await server.stop();
  expect(await waypost('test /a')).toMatchObject(fails(3, `No answer from ${server.url}`));
});

test('keeps the old file when an answer breaks off', async () => {
  const { http, url, close } = await listenOnLoopback();
  http.on('request', (request, response) => {
    if (request.url?.includes('omissions')) response.end('{"items":[],"caveats":[],"leftOut":0}');
    else if (request.url?.includes('check')) return;
    else response.write('source,target\n', () => response.destroy());
  });
  const { waypost, write, read, cwd } = commandFor({ url, dataDir: '' });
  write('kept', 'as it was');
  expect(await waypost('export -o kept')).toMatchObject(fails(3, 'broke off'));
  expect(await waypost('snapshot kept')).toMatchObject(fails(3, 'broke off'));
  expect(await waypost('check --timeout 1')).toMatchObject(fails(3, 'No answer'));
  expect(readdirSync(cwd)).toEqual(['kept']);
  expect(read('kept')).toBe('as it was');
  close();
});

test('a running server and its gateway follow a restore', async ({ server, startGateway }) => {
  const { waypost } = commandFor(server);
  const gateway = await startGateway();
  await server.api('POST', '/redirects', { source: '/kept', target: '/new' });
  expect(await waypost('backup night.backup')).toMatchObject(ends(0, 'Saved 1 redirect'));
  await server.api('POST', '/redirects', { source: '/later', target: '/new' });
  await gateway.catchUpWith(server);

  expect(await waypost('restore night.backup')).toMatchObject(fails(2, '--force'));
  expect(await waypost('restore night.backup --force')).toMatchObject(ends(0, 'Restored 1'));
  for (const process of [server, gateway]) {
    await expect.poll(async () => (await process.visit('/later')).status).toBe(404);
    expect((await process.visit('/kept')).status).toBe(301);
  }
});

test('the gateway asks the hooks of its config file', async ({ server, startGateway }) => {
  const { write, cwd } = commandFor(server);
  const beforeMatch = `({ path }) => (path === '/hooked' ? { target: '/supplied' } : undefined)`;
  write('hooks.mjs', `export default { beforeMatch: ${beforeMatch} };`);
  const gateway = await startGateway([], { WAYPOST_CONFIG: path.join(cwd, 'hooks.mjs') });
  expect((await gateway.visit('/hooked')).location).toMatch(/\/supplied$/);
  expect((await gateway.visit('/other')).status).toBe(404);
});
