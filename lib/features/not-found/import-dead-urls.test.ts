import { expect, it } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { importDeadUrls } from './import-dead-urls';

const host = 'example.com';
const fileOf = (...lines: string[]): Blob => new Blob([lines.join('\n')]);
const logged = (day: number, path: string, status = 404): string =>
  `203.0.113.9 - - [0${day}/Feb/2024:12:00:00 +0000] "GET ${path} HTTP/1.1" ${status} 1`;

async function hitsByPath({ db }: Context): Promise<Record<string, number>> {
  const rows = await db.notFound.findMany();
  return Object.fromEntries(rows.map(({ path, hits }) => [path, Number(hits)]));
}

it('accounts for all that a log holds, and counts no request twice', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/covered', target: '/new' });
  await updateSettings(context, { ignoredPaths: ['/feed/*'] });
  const log = fileOf(
    ...['/old', '/old?gclid=1', '/covered', '/feed/rss', '/.env', '/back'].map((path) =>
      logged(2, path),
    ),
    logged(2, '/old', 410),
    logged(1, '/old', 200),
    logged(3, '/back', 200),
    logged(2, '/', 200),
    'not a line of a log',
  );
  await expect(importDeadUrls(context, log)).rejects.toMatchObject({
    details: { fields: { host: expect.stringContaining('Line 1 has a path without a host') } },
  });
  const counts = { covered: 1, ignored: 1, noise: 1, notDead: 2, unreadable: 1, noRoom: 0 };
  expect(await importDeadUrls(context, log, { host })).toMatchObject({
    ...counts,
    added: 1,
    known: 0,
  });
  expect(await importDeadUrls(context, log, { host })).toMatchObject({
    ...counts,
    added: 0,
    known: 1,
  });
  expect(await hitsByPath(context)).toEqual({ '/old': 3 });

  for (const day of [4, 1, 4, 1])
    await importDeadUrls(context, fileOf(logged(day, '/old')), { host });
  expect(await hitsByPath(context)).toEqual({ '/old': 5 });

  // Waypost has seen this request itself.
  context.notFound.count({ url: `https://${host}/seen` }, Date.UTC(2024, 1, 5, 12, 0, 0, 700));
  await importDeadUrls(context, fileOf(logged(5, '/seen')), { host });
  const report = fileOf('URL,Hits', '/old,4', '/listed,7', '/listed,7');
  for (const file of [report, report, fileOf('/plain'), fileOf(logged(1, '/listed'))]) {
    await importDeadUrls(context, file, { host });
  }
  expect(await hitsByPath(context)).toEqual({ '/old': 5, '/seen': 1, '/listed': 7, '/plain': 0 });
});

it("keeps to an editor's hosts, and refuses a sitemap", async () => {
  const context = await openTestInstance();
  const editor = actingAs(context, { hosts: [host] });
  const list = fileOf('https://example.com/mine', 'https://example.org/theirs', 'https://a b/c');
  expect(await importDeadUrls(editor, list)).toMatchObject({
    added: 1,
    forbidden: 1,
    unreadable: 1,
  });
  const refusal = { code: 'forbidden' };
  await expect(importDeadUrls(editor, list, { host: 'example.org' })).rejects.toMatchObject(
    refusal,
  );
  await expect(importDeadUrls(actingAs(context, { role: 'viewer' }), list)).rejects.toMatchObject(
    refusal,
  );
  const sitemap = fileOf('<urlset><url><loc>https://example.com/live</loc></url></urlset>');
  await expect(importDeadUrls(context, sitemap)).rejects.toThrow('lists live pages');
  expect(await hitsByPath(context)).toEqual({ '/mine': 0 });
});
