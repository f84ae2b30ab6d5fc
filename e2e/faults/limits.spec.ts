import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ADMIN } from '../support/server';
import { submitSignIn } from '../support/sign-in-form';
import { signIn } from '../support/test';
import { BODY_LIMITS, CONTENT_LIMITS } from './support/limit-cases';
import { residentMegabytes } from './support/process-status';
import { ROOT } from './support/storage';
import { expect, test } from './support/test';

const HEAP_CAP = { NODE_OPTIONS: '--max-old-space-size=256' };
/**
 * Bytes lie outside the heap, so its cap alone would not notice them. An upload that was held up to
 * its limit would break the first bound, and a file that was unpacked whole the second.
 */
const MAX_GROWTH_MB = { forBodies: 190, forAnything: 700 };

const TABLE = readFileSync(path.join(ROOT, 'docs/limits.md'), 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()));

function expectStated(row: string, value: string): void {
  const stated = TABLE.find(([, name]) => name === row)?.[2] ?? '';
  expect(` ${stated} `, `"${row}" in docs/limits.md`).toMatch(new RegExp(` ${value},? `));
}

for (const [name, cases, maxGrowth] of [
  ['a body that is too large is refused before its end', BODY_LIMITS, MAX_GROWTH_MB.forBodies],
  ['whatever holds too much is refused', CONTENT_LIMITS, MAX_GROWTH_MB.forAnything],
] as const) {
  test(`${name}, in plain words and under a memory cap`, async ({ install }) => {
    test.setTimeout(600_000);
    const { server } = await install('SQLite', HEAP_CAP);
    await server.start();
    await server.api('POST', '/sites', { name: 'Example', host: 'example.com' });
    await server.api('POST', '/redirects', { source: '/old', target: '/new' });
    const atStart = residentMegabytes(server, 'peak');

    for (const [row, value, send, status, message] of cases) {
      await test.step(row, async () => {
        expectStated(row, value);
        expect(await send(server)).toMatchObject({
          status,
          body: { error: { message: expect.stringMatching(message) } },
        });
        expect((await server.visit('/old')).location).toBe('/new');
        expect(residentMegabytes(server, 'peak') - atStart).toBeLessThan(maxGrowth);
      });
    }
    expect(await server.revision(), 'nothing was changed').toBe(2);
  });
}

test('an overlong address or header is refused in plain words at both doors', async ({
  install,
  startGateway,
}) => {
  expectStated('Address and headers', '16 kB');
  const { server } = await install('SQLite', HEAP_CAP);
  await server.start();
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const gateway = await startGateway(server, HEAP_CAP);
  await gateway.catchUpWith(server);

  const refusal = { status: 431, body: expect.stringContaining('over the limit of 16 kB') };
  const [fits, tooLong] = ['a'.repeat(15 * 1024), 'a'.repeat(16 * 1024)];
  for (const door of [server, gateway]) {
    expect(await door.visit(`/old?${tooLong}`)).toMatchObject(refusal);
    expect(await door.visit('/old', { headers: { cookie: tooLong } })).toMatchObject(refusal);
    expect((await door.visit('/old', { headers: { cookie: fits } })).location).toBe('/new');
  }
});

test('too many wrong passwords are refused, with the time to wait', async ({
  install,
  browser,
}) => {
  expectStated('Wrong passwords for an account', '10');
  expectStated('Wrong passwords from an IP address', '50');
  const { server } = await install('SQLite', HEAP_CAP);
  await server.start();
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const atStart = residentMegabytes(server, 'peak');
  const colleague = { email: 'editor@example.com', password: 'another password for the tests' };
  await server.api('POST', '/users', { ...colleague, role: 'editor' });
  const page = await browser.newPage({ baseURL: server.url });
  const mistype = (email: string) => signIn(page, { email, password: 'a wrong password' });
  async function expectTurnedAway(account: typeof ADMIN): Promise<void> {
    await page.goto('/admin/sign-in');
    await submitSignIn(page, account);
    await expect(page.getByText(/Too many .* \d+ minutes/)).toBeVisible();
  }

  for (let n = 0; n < 10; n++) await mistype(ADMIN.email);
  await expectTurnedAway(ADMIN);
  for (let round = 0; round < 10; round++) {
    await Promise.all([1, 2, 3, 4].map((n) => mistype(`editor-${round}-${n}@example.com`)));
  }
  await expectTurnedAway(colleague);
  expect((await server.visit('/old')).location).toBe('/new');
  expect(residentMegabytes(server, 'peak') - atStart).toBeLessThan(MAX_GROWTH_MB.forAnything);
  await page.close();
});
