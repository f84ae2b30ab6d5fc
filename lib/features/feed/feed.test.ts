import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { readFeed } from '@/lib/core/runtime/feed-format';
import { Remote } from '@/lib/core/runtime/remote';
import { serve } from '@/lib/core/runtime/serve';
import { listNotFound } from '@/lib/features/not-found/list-not-found';
import { MAX_NOT_FOUND_ROWS, SPARE_ROWS } from '@/lib/features/not-found/make-room';
import { createPage } from '@/lib/features/pages/create-page';
import { createSite } from '@/lib/features/pages/save-site';
import { newPageSchema, newSiteSchema } from '@/lib/features/pages/schema';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { feedResponse } from './feed-response';
import { openFeed } from './open-feed';
import { receiveReport } from './receive-report';
import { feedQuerySchema } from './schema';

const newRemote = () => new Remote({ server: 'http://127.0.0.1', token: 'unused' });
const locationAt = (remote: Remote, path: string) =>
  serve(remote, { url: `https://example.com${path}` }, Date.now())?.headers.location;

async function feedText(context: Context, { live }: Remote) {
  const feed = await openFeed(
    context,
    feedQuerySchema.parse({ epoch: live.epoch, since: live.revision }),
  );
  return feed && feedResponse(feed).text();
}

/** Gives the kind of feed that it took. */
async function refresh(context: Context, remote: Remote) {
  const text = await feedText(context, remote);
  if (text === null) return 'nothing';
  await remote.load(await readFeed(new Blob([text]).stream()));
  return JSON.parse(text).kind;
}

test('a client gets a snapshot, then deltas, and reloads when it cannot follow', async () => {
  const context = await openTestInstance();
  const remote = newRemote();
  const { id } = await createRedirect(context, { source: '/a', target: '/ü\u2028b' });
  const site = await createSite(
    context,
    newSiteSchema.parse({ name: 'Example', host: 'example.com' }),
  );
  const page = await createPage(
    context,
    newPageSchema.parse({ siteId: site.id, slug: 'old', title: 'Page' }),
  );
  expect(await refresh(context, remote)).toBe('snapshot');
  expect(locationAt(remote, '/a')).toBe('https://example.com/%C3%BC%E2%80%A8b');
  expect(remote.live.settings).not.toHaveProperty('defaultStatus');
  expect(await refresh(context, remote)).toBe('nothing');

  await deleteRedirect(context, id);
  await updatePage(context, page.id, { slug: 'new' });
  await updateSettings(context, { serveWww: false });
  expect(await refresh(context, remote)).toBe('delta');
  expect([locationAt(remote, '/a'), locationAt(remote, '/old')]).toEqual([
    undefined,
    'https://example.com/new',
  ]);
  expect(remote.live.settings.serveWww).toBe(false);

  await createRedirect(context, { source: '/c', target: '/d' });
  await context.db.change.deleteMany();
  expect(await refresh(context, remote)).toBe('snapshot');

  // A restore: other rules, at the very same revision.
  await context.db.redirect.deleteMany();
  await context.db.state.updateMany({ data: { epoch: '' } });
  await context.revisionLock.runExclusive(() => catchUp(context));
  const formerEpoch = remote.live.epoch;
  expect(await refresh(context, remote)).toBe('snapshot');
  expect(locationAt(remote, '/c')).toBeUndefined();
  remote.packReports();
  expect(remote.unsent.map(({ epoch }) => epoch)).toEqual([formerEpoch]);
});

test('a feed that breaks off changes nothing', async () => {
  const context = await openTestInstance();
  const remote = newRemote();
  await refresh(context, remote);
  await createRedirect(context, { source: '/a', target: '/b' });
  const cut = (await feedText(context, remote))!.slice(0, -3);
  await expect(remote.load(await readFeed(new Blob([cut]).stream()))).rejects.toThrow(
    'ended early',
  );
  expect([remote.live.revision, locationAt(remote, '/a')]).toEqual([0, undefined]);
});

test('an instance that is behind never takes a client back to an older snapshot', async () => {
  const behind = await openTestInstance({ WAYPOST_POLL_MS: '3600000' });
  const ahead = await openAnother(behind);
  const remote = newRemote();
  await createRedirect(ahead, { source: '/a', target: '/b' });
  await refresh(ahead, remote);
  await createRedirect(ahead, { source: '/c', target: '/d' });
  await ahead.db.change.deleteMany();
  expect(await refresh(behind, remote)).toBe('snapshot');
  expect([remote.live.revision, locationAt(remote, '/a')]).toEqual([2, 'https://example.com/b']);
});

test('an instance that is behind keeps the hits of a rule that it has not heard of', async () => {
  const behind = await openTestInstance({ WAYPOST_POLL_MS: '3600000' });
  const remote = newRemote();
  await refresh(behind, remote);
  const { id } = await createRedirect(await openAnother(behind), { source: '/a', target: '/b' });
  await refresh(behind, remote);
  expect(locationAt(remote, '/a')).toBe('https://example.com/b');
  remote.packReports();
  await receiveReport(behind, remote.unsent[0]!);
  expect((await getRedirect(behind, id)).hits).toBe(1);
});

test('a report counts once, and junk cannot push out an address that people ask for', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { source: '/a', target: '/b' });
  const now = Date.now();
  const hit = { ruleId: id, people: 2, crawlers: 1, lastHitAt: now };
  const missing = (path: string, hits: number) => ({
    host: 'example.com',
    path,
    hits,
    lastSeenAt: now,
    referrer: null,
  });
  const { epoch } = context.live;
  const report = {
    id: 'report-1',
    epoch,
    hits: [hit, hit, { ...hit, ruleId: 'gone' }],
    notFound: [missing('/wanted', 2), missing('/wanted', 1)],
  };
  await Promise.all([receiveReport(context, report), receiveReport(context, report)]);
  await receiveReport(context, {
    ...report,
    id: 'report-2',
    epoch: 'before a restore',
    notFound: [],
  });
  expect((await getRedirect(context, id)).hits).toBe(6);

  const junk = Array.from({ length: MAX_NOT_FOUND_ROWS + 5 }, (_, n) => missing(`/junk-${n}`, 1));
  await receiveReport(context, { id: 'report-3', epoch, hits: [], notFound: junk });
  expect(await listNotFound(context, { page: 1, pageSize: 1 })).toMatchObject({
    total: MAX_NOT_FOUND_ROWS - SPARE_ROWS,
    items: [{ path: '/wanted', hits: 3 }],
  });
});
