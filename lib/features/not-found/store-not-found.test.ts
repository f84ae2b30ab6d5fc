import { expect, it } from 'vitest';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { importDeadUrls } from './import-dead-urls';
import { MAX_NOT_FOUND_ROWS } from './make-room';
import { storeBufferedNotFound, storeNotFound } from './store-not-found';
import { floodWithJunk, REAL_PATHS } from './testing/junk-flood';

const host = 'example.com';

it('keeps 404s while they cannot be stored, and stores them at a clean stop', async () => {
  const context = await openTestInstance();
  await updateSettings(context, { ignoredPaths: ['*.map'] });
  const ask = (path: string, time: number) =>
    context.notFound.count({ url: `https://${host}${path}` }, time);
  await context.db.$executeRaw`ALTER TABLE "NotFound" RENAME TO "Away"`;
  ask('/old', 1000);
  ask('/app.js.map', 1000);
  await expect(storeBufferedNotFound(context)).rejects.toThrow();
  ask('/old', 2000);
  await context.db.$executeRaw`ALTER TABLE "Away" RENAME TO "NotFound"`;
  await context.close();

  expect(await (await openAnother(context)).db.notFound.findMany()).toMatchObject([
    {
      path: '/old',
      hits: 2n,
      firstSeenAt: '1970-01-01T00:00:01.000Z',
      lastSeenAt: '1970-01-01T00:00:02.000Z',
    },
  ]);
});

it('gives a newcomer time for its second hit, in a table full of junk with more hits', async () => {
  const { db } = await openTestInstance();
  let junkCount = 0;
  const sum = (path: string, hits: number) => ({
    host,
    path,
    hits,
    lastSeenAt: junkCount,
    referrer: null,
  });
  const junk = (length: number) => Array.from({ length }, () => sum(`/junk-${junkCount++}`, 3));
  await storeNotFound(db, junk(MAX_NOT_FOUND_ROWS + 1));
  for (let hit = 0; hit < 5; hit++) await storeNotFound(db, [sum('/real', 1), ...junk(1500)]);
  expect(await db.notFound.findMany({ where: { path: '/real' } })).toMatchObject([{ hits: 5n }]);
});

it('lets no flood of junk push out or lock out a real URL', async () => {
  const context = await openTestInstance();
  const { db, notFound } = context;
  const ask = (path: string, headers = {}, time = Date.now()) =>
    notFound.count({ url: `https://${host}${path}`, headers: new Headers(headers) }, time);
  const importList = (path: string) => importDeadUrls(context, new Blob([path]), { host });
  // None of these is asked for again once the flood has begun.
  for (let hit = 0; hit < 4; hit++) ask('/popular');
  ask('/linked', { referer: 'https://example.org/post' });
  ask('/returning', {}, 0);
  ask('/returning');
  ask('/ignored');
  await importList('/imported');
  const ignoredAt = new Date().toISOString();
  await db.notFound.updateMany({ where: { path: '/ignored' }, data: { ignoredAt } });

  const asked = await floodWithJunk(context, 1_000_000);

  expect(await importList('/imported-later')).toMatchObject({ added: 1 });
  const rows = await db.notFound.findMany({ select: { path: true, hits: true } });
  const hits = new Map(rows.map((row) => [row.path, Number(row.hits)]));
  expect(rows.length).toBeLessThanOrEqual(MAX_NOT_FOUND_ROWS);
  const quiet = ['/popular', '/linked', '/returning', '/ignored', '/imported'];
  expect(quiet.map((path) => hits.get(path))).toEqual([4, 1, 2, 1, 0]);
  for (const path of REAL_PATHS) {
    expect(hits.get(path)).toBeLessThanOrEqual(asked.get(path) ?? 0);
    expect(hits.get(path)).toBeGreaterThan((asked.get(path) ?? 0) * 0.9);
  }
  expect(rows.filter((row) => row.path.startsWith('/junk') && row.hits > 3)).toEqual([]);
});
