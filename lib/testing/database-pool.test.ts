import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { openTestInstance, visit } from './test-instance';

test.each([1, 2])('test %i finds nothing that the other one left', async () => {
  const context = await openTestInstance();
  const { dataDir } = context.config;
  expect(await readdir(dataDir)).not.toContain('left');
  expect(visit(context, '/old')).toBeNull();
  expect(await context.db.dailyHits.count()).toBe(0);

  const created = await createRedirect(context, { source: '/old', target: '/new' });
  expect(created).toMatchObject({ id: '1', changeId: '1' });
  expect(visit(context, '/old')).toBe('301 https://example.com/new');
  await writeFile(path.join(dataDir, 'left'), '');
});

test('two instances in one test have a database each', async () => {
  const [one, other] = [await openTestInstance(), await openTestInstance()];
  await createRedirect(one, { source: '/old', target: '/new' });
  expect(await other.db.redirect.count()).toBe(0);
});
