// The check is switched on only where every target is a loopback server of the test's own.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { checkedTarget } from '@/lib/changes/judging/checked-target';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { checkAll } from '@/lib/features/health/check-all';
import { createSite } from '@/lib/features/pages/save-site';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openLoopbackSite } from '@/lib/platform/outbound/testing/loopback-site';
import { actingAs, openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { readTargetCheck } from './read-target-check';
import { checkTargetsWhenDue, isRunning, requestTargetCheck } from './schedule';
import { TargetAsker } from './target-asker';

const ALL = { page: 1, pageSize: 100 };

async function runCheck(context: Context): Promise<void> {
  await requestTargetCheck(context);
  await checkTargetsWhenDue(context, new AbortController().signal);
  // The background job may have been quicker to take it.
  await expect.poll(() => isRunning(context), { timeout: 60_000 }).toBe(false);
}

test('only 404 and 410 mark a rule, until a good answer or a new target', async () => {
  const statuses: Record<string, number> = {
    '/ok': 200,
    '/lost': 404,
    '/gone': 410,
    '/shut': 403,
    '/busy': 429,
  };
  const site = await openLoopbackSite((response, { path }) =>
    response.writeHead(statuses[path] ?? 500).end(),
  );
  const refused = await openLoopbackSite((response) => response.writeHead(404).end(), {
    address: '127.0.0.2',
  });
  const context = await openTestInstance();
  const running = await openAnother(context);
  const add = async (source: string, target: string, more: Partial<RuleInput> = {}) =>
    (await createRedirect(context, { source, target, ...more })).id;
  const integrityOf = async (id: string) => (await getRedirect(context, id)).integrity;

  const lost = await add('/a', `${site.url}/lost`);
  const twin = await add('/b', `${site.url}/lost#part`, { host: 'shop.test' });
  const gone = await add('/c', `${site.url}/gone`);
  const others = [
    await add('/d', `${site.url}/ok`),
    await add('/e', `${site.url}/shut`),
    await add('/f', `${site.url}/busy`),
    await add('/g', `${refused.url}/lost`),
    await add('/h', `${site.url}/news$1`, { match: 'prefix' }),
    await add('/i', `${site.url}/disabled`, { enabled: false }),
  ];
  await expect(requestTargetCheck(context)).rejects.toThrow('is off');
  await checkTargetsWhenDue(context, new AbortController().signal);
  expect(site.connections).toBe(0);

  await updateSettings(context, { checkTargets: true, allowedAddresses: ['127.0.0.1'] });
  await runCheck(context);
  await checkTargetsWhenDue(running, new AbortController().signal);
  expect(site.received.map(({ path }) => path).sort()).toEqual(Object.keys(statuses).sort());
  expect(refused.connections).toBe(0);
  expect((await readTargetCheck(context, ALL)).counts).toEqual({
    ok: 1,
    broken: 3,
    unknown: 3,
    skipped: 1,
  });
  expect(await Promise.all([lost, twin, gone].map(integrityOf))).toEqual(
    Array(3).fill('broken_target'),
  );
  expect(await Promise.all(others.map(integrityOf))).toEqual(Array(6).fill('ok'));
  const limited = await readTargetCheck(actingAs(context, { hosts: ['shop.test'] }), ALL);
  expect(limited).toMatchObject({
    total: 1,
    items: [{ ruleId: twin, detail: 'It answered 404.' }],
  });

  expect((await checkAll(running)).counts.broken_target).toBe(3);
  // A save keeps the finding, on an instance that followed the feed and on one that starts now.
  expect((await updateRedirect(running, lost, { status: 302 })).integrity).toBe('broken_target');
  const restarted = await openAnother(context);
  expect((await updateRedirect(restarted, lost, { status: 307 })).integrity).toBe('broken_target');
  expect((await updateRedirect(context, twin, { target: `${site.url}/ok` })).integrity).toBe('ok');

  Object.assign(statuses, { '/lost': 503, '/gone': 200 });
  await runCheck(context);
  expect([await integrityOf(lost), await integrityOf(gone)]).toEqual(['broken_target', 'ok']);
  expect((await updateRedirect(running, gone, { status: 302 })).integrity).toBe('ok');

  const { revision } = await context.db.state.findFirstOrThrow();
  await runCheck(context);
  expect(await context.db.state.findFirstOrThrow()).toMatchObject({ revision });

  await updateSettings(context, { checkTargets: false });
  expect(await integrityOf(lost)).toBe('ok');
});

test('what would be requested for a rule, with the check off', async () => {
  const context = await openTestInstance();
  let count = 0;
  async function checked(target: string, more: Partial<RuleInput> = {}) {
    const { id } = await createRedirect(context, { source: `/old-${count++}`, target, ...more });
    const rule = context.live.current.rules.get(id);
    return rule && checkedTarget(context.live.current, rule);
  }
  expect(await checked('/new')).toEqual({ obstacle: expect.stringContaining('no site') });
  expect(await checked('/new$1', { match: 'prefix' })).toEqual({
    obstacle: expect.stringContaining('filled in'),
  });
  expect(await checked('/né?a=1#top', { host: 'a.test' })).toEqual({
    urls: ['https://a.test/n%C3%A9?a=1'],
  });
  expect(await checked('http://b.test/x', { forceHttps: true })).toEqual({
    urls: ['https://b.test/x'],
  });

  await createSite(context, { name: 'One', host: 'one.test' });
  await createSite(context, { name: 'Two', host: 'www.two.test' });
  expect(await checked('/new')).toEqual({
    urls: ['https://one.test/new', 'https://www.two.test/new'],
  });
  expect(await checked('/new', { host: '*.two.test' })).toEqual({
    urls: ['https://www.two.test/new'],
  });
});

test('few requests are open at once, and a host that throttles is left alone', async () => {
  const open: number[] = [];
  const most = { inAll: 0, onAHost: 0 };
  const sites = await Promise.all(
    [0, 1, 2, 3, 4, 5].map((host) =>
      openLoopbackSite(async (response) => {
        open.push(host);
        most.inAll = Math.max(most.inAll, open.length);
        most.onAHost = Math.max(most.onAHost, open.filter((each) => each === host).length);
        await sleep(50);
        open.splice(open.indexOf(host), 1);
        response.writeHead(host === 0 ? 429 : 200).end();
      }),
    ),
  );
  const asker = new TargetAsker({ allowed: ['127.0.0.1'] });
  const urls = sites.flatMap(({ url }) =>
    Array.from({ length: 15 }, (_, page) => `${url}/${page}`),
  );
  const verdicts = await Promise.all(urls.map((url) => asker.ask(url)));

  expect(most.inAll).toBeGreaterThan(2);
  expect(most.inAll).toBeLessThanOrEqual(8);
  expect(most.onAHost).toBeLessThanOrEqual(2);
  expect(verdicts.filter(({ outcome }) => outcome === 'ok')).toHaveLength(75);
  expect(sites[0]?.received.length).toBeLessThanOrEqual(11);
  expect(verdicts[14]).toEqual({
    outcome: 'unknown',
    detail: expect.stringMatching(/^Not asked.*429/),
  });
});
