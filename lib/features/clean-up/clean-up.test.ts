import { expect, test } from 'vitest';
import { DAY_MS } from '@/lib/base/durations';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { deletePage } from '@/lib/features/pages/delete-page';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { changeMany } from '@/lib/features/redirects/change-many';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { actingAs, openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { applyRetention } from './apply-retention';
import { cleanUp } from './clean-up';
import { readDailyCleanUp, runUpkeepWhenDue } from './daily-upkeep';
import { daysBefore } from './days-before';
import { cleanUpRequestSchema, type CleanUpRequest } from './schema';

const MANUAL = { creationType: 'manual' } as const;

const run = (context: Context, request: Partial<CleanUpRequest>) =>
  cleanUp(context, cleanUpRequestSchema.parse(request));
const wouldGo = async (context: Context, request: Partial<CleanUpRequest> = {}) =>
  (await run(context, { ...request, dryRun: true })).sample.map(({ source }) => source);

async function add(context: Context, source: string, fields: Partial<RuleInput> = {}) {
  return (await createRedirect(context, { source, target: '/new', ...fields })).id;
}

/** As if all that has happened so far had happened that many days ago. */
async function age({ db }: Context, days: number): Promise<void> {
  const createdAt = daysBefore(Date.now(), days);
  await db.$transaction(async ({ redirect, change }) => {
    await redirect.updateMany({ data: { createdAt, updatedAt: createdAt } });
    await change.updateMany({ data: { createdAt } });
  });
}

test('the defaults delete only old automatic redirects that are known to be unused', async () => {
  const { context, add: addPage, rules } = await openTestSite();
  const slugs = ['idle', 'used', 'protected', 'uncounted', 'reset', 'recounted', 'linked', 'once'];
  for (const slug of slugs)
    await updatePage(context, (await addPage(slug)).id, { slug: `${slug}-2` });
  const ids = Object.fromEntries((await rules()).map(({ source, id }) => [source, id]));
  await updateRedirect(context, ids['/protected']!, { protected: true });
  await updateRedirect(context, ids['/uncounted']!, { countHits: false });
  await updateRedirect(context, ids['/recounted']!, { countHits: false });
  await add(context, '/by-hand', { target: '/linked' });
  expect(await wouldGo(context)).toEqual([]);

  await age(context, 200);
  visit(context, '/once', Date.now() - 91 * DAY_MS);
  visit(context, '/reset');
  await changeMany(context, { action: 'resetHits', ids: [ids['/reset']!] });
  await updateRedirect(context, ids['/recounted']!, { countHits: true });
  visit(context, '/used');
  expect(await wouldGo(context)).toEqual(['/idle', '/once']);
  await expect(run(context, { expectedCount: 1 })).rejects.toMatchObject({ code: 'conflict' });

  const done = await run(context, {});
  expect(done).toMatchObject({ count: 2, kept: { protected: 1, chainLinks: 1 } });
  expect(visit(context, '/idle')).toBeNull();
  await revertChange(context, done.changeId!);
  expect(await rules()).toHaveLength(slugs.length + 1);
  // Or tomorrow's clean-up would take back the undo.
  expect(await wouldGo(context)).toEqual([]);

  await age(context, 200);
  expect(await wouldGo(context)).toContain('/idle');
  await updateSettings(context, { countHits: false });
  await age(context, 200);
  expect(await wouldGo(context)).toEqual([]);
  await updateSettings(context, { countHits: true });
  expect(await wouldGo(context)).toEqual([]);
});

test('each criterion narrows, and an editor reaches only their own hosts', async () => {
  const context = await openTestInstance();
  await add(context, '/blog');
  await add(context, '/Blog/post', { status: 302 });
  await add(context, '/blogs', { host: 'example.org' });
  await add(context, '/over', { endsAt: '2020-01-01T00:00:00Z', countHits: false });
  await add(context, '/first', { target: '/second' });
  await add(context, '/second', { target: '/third' });
  await add(context, '/third');
  visit(context, '/blog');
  const any = { ...MANUAL, days: 0, idleDays: 0 };
  const going = (request: Partial<CleanUpRequest>) => wouldGo(context, { ...any, ...request });

  expect(await going({})).toHaveLength(7);
  expect(await going({ days: 1 })).toEqual([]);
  expect(await going({ path: '/blog' })).toEqual(['/blog', '/Blog/post']);
  expect(await going({ path: '/blog*', maxHits: 0 })).toEqual(['/Blog/post', '/blogs']);
  expect(await going({ status: 302 })).toEqual(['/Blog/post']);
  expect(await going({ host: 'Example.org' })).toEqual(['/blogs']);
  expect(await going({ expired: true })).toEqual(['/over']);
  expect(await going({ expired: true, maxHits: 0 })).toEqual([]);
  expect(await going({ integrity: 'chain' })).toEqual(['/first', '/second']);
  expect(await going({ path: '/third' })).toEqual([]);
  expect(await going({ path: '/third', keepChainLinks: false })).toEqual(['/third']);
  expect(await wouldGo(actingAs(context, { hosts: ['example.org'] }), any)).toEqual(['/blogs']);
});

test('the daily clean-up is off until switched on, and runs once a day', async () => {
  const context = await openTestInstance();
  const cleanUpCriteria = { ...MANUAL, days: 0, idleDays: 0, keepChainLinks: true };
  await updateSettings(context, { cleanUpCriteria });
  const sizeAfterUpkeep = async (days: number) => {
    await runUpkeepWhenDue(context, Date.now() + days * DAY_MS);
    return context.live.size;
  };
  await add(context, '/a');
  expect(await sizeAfterUpkeep(0)).toBe(1);
  await updateSettings(context, { cleanUpDaily: true });
  expect(await sizeAfterUpkeep(0)).toBe(0);
  await add(context, '/b');
  expect(await sizeAfterUpkeep(0.9)).toBe(1);
  expect(await sizeAfterUpkeep(1)).toBe(0);
});

test('the daily clean-up runs when it says: again once switched on, or given other criteria', async () => {
  const context = await openTestInstance();
  const cleanUpCriteria = { ...MANUAL, days: 0, idleDays: 0, keepChainLinks: true };
  async function runsAsAnnounced(): Promise<boolean> {
    const id = await add(context, `/${context.live.revision}`);
    const { isDue } = await readDailyCleanUp(context);
    await runUpkeepWhenDue(context);
    expect(context.live.current.rules.get(id) === undefined).toBe(isDue);
    return isDue;
  }
  await updateSettings(context, { cleanUpCriteria, cleanUpDaily: true });
  expect(await runsAsAnnounced()).toBe(true);
  const { lastRunAt, nextRunAt } = await readDailyCleanUp(context);
  expect(Date.parse(nextRunAt!) - Date.parse(lastRunAt!)).toBe(DAY_MS);
  await updateSettings(context, { historyDays: 400 });
  expect(await runsAsAnnounced()).toBe(false);

  await updateSettings(context, { cleanUpDaily: false });
  expect((await readDailyCleanUp(context)).nextRunAt).toBeNull();
  await updateSettings(context, { cleanUpDaily: true });
  expect(await runsAsAnnounced()).toBe(true);
  expect(await runsAsAnnounced()).toBe(false);
  await updateSettings(context, { cleanUpCriteria: { ...cleanUpCriteria, status: 301 } });
  expect(await runsAsAnnounced()).toBe(true);
});

test('retention forgets what is old, and only then what undo could have brought back', async () => {
  const { context, add: addPage } = await openTestSite();
  const { db } = context;
  const kept = await add(context, '/kept');
  const lost = await add(context, '/lost');
  for (const days of [0, 40]) {
    for (const path of ['/kept', '/lost']) visit(context, path, Date.now() - days * DAY_MS);
  }
  await storeHits(context);
  await deleteRedirect(context, lost);
  await addPage('stays', { body: 'Stays' });
  await deletePage(context, (await addPage('goes', { body: 'Goes' })).id, {});
  await age(context, 31);
  const counts = async () => [await db.dailyHits.count(), await db.content.count()];

  await applyRetention(context);
  expect(await counts()).toEqual([4, 2]);
  await updateSettings(context, { historyDays: 30, dailyHitsDays: 30 });
  await applyRetention(context);
  expect(await counts()).toEqual([1, 1]);
  expect([await db.change.count(), await db.changeEntry.count()]).toEqual([1, 1]);
  expect(Number((await db.redirect.findUnique({ where: { id: Number(kept) } }))?.hits)).toBe(2);
  expect(visit(await openAnother(context), '/kept')).toBe('301 https://example.com/new');
});
