import { expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { listChanges } from '@/lib/features/history/list-changes';
import { syncContent } from '@/lib/features/pages/sync-content';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { ignoreNotFound } from './ignore-not-found';
import { importDeadUrls } from './import-dead-urls';
import type { InboxResult, ResolveRequest } from './inbox-schema';
import { resolveNotFound } from './resolve-not-found';
import { storeBufferedNotFound } from './store-not-found';
import { inbox, miss, pathsIn } from './testing/test-inbox';

function reasons({ rejected }: InboxResult): Record<string, string> {
  return Object.fromEntries(rejected.map(({ id, message }) => [id, message]));
}

test('accepts suggestions as one change that follows renames and can be undone', async () => {
  const { context, add, at, rules, undo } = await openTestSite();
  const [pricing, contact] = [await add('pricing'), await add('contact')];
  await miss(context, '/old/pricing', '/old/contact', '/Old/Contact/', '/zzqx');
  const request = { action: 'accept', filter: { minConfidence: 0.1 } } as const;

  const preview = await resolveNotFound(context, { ...request, dryRun: true });
  expect(preview).toMatchObject({ count: 3, rejected: [], changeId: null });
  expect(at('/old/pricing')).toBe('404');

  const done = await resolveNotFound(context, request);
  expect(done.items).toEqual(preview.items);
  expect(await rules()).toMatchObject([
    { host: 'example.com', source: '/old/pricing', target: `page:${pricing.id}` },
    { source: '/old/contact', target: `page:${contact.id}`, tags: ['not-found'] },
  ]);
  expect(await pathsIn(context)).toEqual(['/zzqx']);
  await updatePage(context, pricing.id, { slug: 'plans' });
  expect([at('/old/pricing'), at('/Old/Contact/')]).toEqual(['301 /plans', '301 /contact']);

  await undo(done);
  expect(await pathsIn(context)).toHaveLength(4);
  const ids = ['example.com/zzqx', 'example.com/never-seen'];
  expect(reasons(await resolveNotFound(context, { action: 'accept', ids }))).toEqual({
    'example.com/zzqx': 'No page is suggested for it.',
    'example.com/never-seen': 'This address is not in the inbox.',
  });
});

test("makes its rules for the site's host, on whichever port the 404 was", async () => {
  const { context, add, rules } = await openTestSite({ host: '127.0.0.1' });
  await openTestSite({}, context);
  await add('team');
  const hosts = ['127.0.0.1:3000', '127.0.0.1:3001', 'www.example.com', 'example.org:3000'];
  await miss(context, ...hosts.map((host) => `https://${host}/old`));
  expect((await inbox(context, { host: '127.0.0.1' })).total).toBe(2);

  const request = { action: 'redirect', filter: {}, target: '/team' } as const;
  expect(await resolveNotFound(context, request)).toMatchObject({ count: 4, rejected: [] });
  expect((await rules()).map(({ host }) => host)).toEqual([
    '127.0.0.1',
    'example.com',
    'example.org:3000',
  ]);
  expect(visit(context, 'http://127.0.0.1:3000/old')).toBe('301 http://127.0.0.1:3000/team');

  await miss(context, 'https://127.0.0.1:3000/other');
  await resolveNotFound(actingAs(context, { hosts: ['127.0.0.1:3000'] }), request);
  expect((await rules()).at(-1)).toMatchObject({ host: '127.0.0.1:3000', source: '/other' });
});

test('a rule answers its dead URL, whatever that holds, and no other', async () => {
  const { context, at } = await openTestSite();
  const paths = [
    ...['/a*b', '/100%', '/50%25', '/HTML:Element', '/caf%E9', '/k%C3%B6p', '/a%2Fb', '/a%3Fb'],
    ...['/a%23b', '/%7Bx%7D', '/end%20', '/a+b', '//example.org/x', '/%2541', '/a%0Ab', '/$1'],
  ];
  await miss(context, ...paths);
  const choices = paths.map((path, index) => ({ id: `example.com${path}`, target: `/${index}` }));
  expect(reasons(await resolveNotFound(context, { action: 'choose', choices }))).toEqual({});
  expect(paths.map(at)).toEqual(paths.map((_, index) => `301 /${index}`));

  const others = ['/axb', '/caf%C3%A9', '/a/b', '/a', '/x', '/end', '/a%20b', '/A', '/%41'];
  expect(others.map(at)).toEqual(others.map(() => '404'));
  expect(visit(context, 'https://example.org/x')).toBeNull();
  expect(visit(context, 'https://example.org/a+b')).toBeNull();
});

test('never hides a page with a like address', async () => {
  const { context, site, at } = await openTestSite();
  await syncContent(context, site.id, [{ id: '1', path: '/about' }]);
  await (await openTestSite({ host: 'www.example.com' }, context)).add('team');
  await miss(context, '/About', '/team');

  const result = await resolveNotFound(context, { action: 'gone', filter: {} });
  expect(reasons(result)).toEqual({
    'example.com/team': 'It would also hide the page www.example.com/team.',
  });
  expect([at('/About'), at('/about')]).toEqual(['410', expect.stringMatching(/^page:/)]);
  expect(visit(context, 'https://www.example.com/team')).toBeNull();
});

test('without a site, spares what may work there: queries that are not kept, cases and slashes', async () => {
  const context = await openTestInstance();
  const see = async (...paths: string[]): Promise<void> => {
    for (const path of paths) context.notFound.count({ url: `https://example.com${path}` }, 1);
    await storeBufferedNotFound(context);
  };
  await see('/?key=7', '/mixed?key=1', '/About', '/shared?utm_source=x&ref=y');
  await see('/mixed', '/?key=8');
  await see('/mixed?key=2');
  const list = ['/item.php?key=1', '/mixed?key=3', '/both', '/both?key=1'].join('\n');
  await importDeadUrls(context, new Blob([list]), { host: 'example.com' });
  const marked = (await inbox(context)).items.filter(({ onlyWithQuery }) => onlyWithQuery);
  expect(marked.map(({ path }) => path)).toEqual(['/', '/item.php']);

  const result = await resolveNotFound(context, { action: 'gone', filter: {} });
  expect(reasons(result)).toEqual({
    'example.com/': expect.stringContaining('only missed with a query'),
    'example.com/item.php': expect.stringContaining('only missed with a query'),
  });
  for (const dead of ['/About', '/mixed?a=1', '/shared', '/both']) {
    expect(visit(context, dead), dead).toBe('410');
  }
  for (const live of ['/', '/item.php?id=2', '/about', '/shared/']) {
    expect(visit(context, live), live).toBeNull();
  }

  // With a site, an editor may judge one such entry.
  const one = { action: 'gone', ids: ['example.com/item.php'] } satisfies ResolveRequest;
  expect((await resolveNotFound(context, one)).count).toBe(0);
  await openTestSite({}, context);
  expect((await resolveNotFound(context, { action: 'gone', filter: {} })).count).toBe(0);
  expect((await resolveNotFound(context, one)).count).toBe(1);
});

test('overrules no redirect that is for every host, or that has yet to start', async () => {
  const { context, at } = await openTestSite();
  const later = new Date(Date.now() + 86_400_000).toISOString();
  const standing = [
    { source: '/index.php?id=7' },
    { source: '/blog.php?id={id}', match: 'pattern' },
    { source: '/Strict', caseSensitive: true },
    { source: '/sale', startsAt: later },
    { source: '/members', conditions: [{ on: 'cookie', name: 'member' }] },
    { source: '/off', enabled: false },
  ] satisfies Partial<RuleInput>[];
  for (const rule of standing) await createRedirect(context, { ...rule, target: '/kept' });
  await miss(context, '/index.php', '/blog.php', '/strict', '/sale', '/members', '/off');

  expect(reasons(await resolveNotFound(context, { action: 'gone', filter: {} }))).toEqual({
    'example.com/sale': expect.stringContaining('yet to start'),
    'example.com/members': expect.stringContaining('with conditions'),
    'example.com/off': expect.stringContaining('disabled'),
  });
  expect(['/index.php', '/blog.php', '/strict'].map(at)).toEqual(Array(3).fill('410'));
  expect(['/index.php?id=7', '/blog.php?id=1', '/Strict'].map(at)).toEqual(
    Array(3).fill('301 /kept'),
  );
});

test('reports each entry that cannot be redirected, and makes the rest', async () => {
  const { context, at, rules } = await openTestSite();
  const rule = { host: 'example.com', target: '/loop' };
  const targets = {
    '/fine': '/new',
    '/loop': '/back',
    '/self': '/self',
    '/disabled': '/new',
    '/taken': '/new',
    '/checkout/x': '/new',
    '/api/health/old': '/new',
    '/deleted': 'page:999',
    '/script': 'javascript:void(0)',
  };
  await miss(context, ...Object.keys(targets));
  await createRedirect(context, { ...rule, source: '/back' });
  await createRedirect(context, { ...rule, source: '/taken', target: '/first' });
  await createRedirect(context, { ...rule, source: '/disabled', enabled: false });
  await updateSettings(context, { restrictedSources: ['/checkout/*'] });

  const choices = Object.entries(targets).map(([path, target]) => ({
    id: `example.com${path}`,
    target,
  }));
  const result = await resolveNotFound(context, { action: 'choose', choices });
  expect(result.count).toBe(1);
  expect(reasons(result)).toEqual({
    'example.com/loop': expect.stringMatching(/loop/i),
    'example.com/self': expect.stringContaining('would not answer'),
    'example.com/disabled': expect.stringContaining('A disabled redirect'),
    'example.com/taken': expect.stringContaining('Another redirect'),
    'example.com/checkout/x': expect.stringContaining('restricted'),
    'example.com/api/health/old': expect.stringContaining('its own paths'),
    'example.com/deleted': expect.stringContaining('no published page'),
    'example.com/script': expect.stringContaining('cannot start with'),
  });
  expect([at('/fine'), at('/taken'), at('/loop')]).toEqual(['301 /new', '301 /first', '404']);
  expect(await rules()).toHaveLength(4);
});

test('keeps to the hosts, fields and role of the editor', async () => {
  const { context, at } = await openTestSite();
  await miss(context, '/own', 'https://example.org/other');
  const editor = actingAs(context, { hosts: ['example.com'], fields: ['source', 'target'] });

  expect(reasons(await resolveNotFound(editor, { action: 'gone', filter: {} }))).toEqual({
    'example.com/own': 'Your account cannot set status.',
  });
  const ids = ['example.com/own', 'example.org/other'];
  const result = await resolveNotFound(editor, { action: 'redirect', ids, target: '/new' });
  expect(reasons(result)).toEqual({ 'example.org/other': 'This address is not in the inbox.' });
  expect([at('/own'), at('https://example.org/other')]).toEqual(['301 /new', '404']);

  const ignoring = await ignoreNotFound(context, { filter: {}, ignored: true });
  const forbidden = { code: 'forbidden' };
  await expect(revertChange(editor, ignoring.changeId ?? '')).rejects.toMatchObject(forbidden);
  const viewer = actingAs(context, { role: 'viewer' });
  const preview = resolveNotFound(viewer, { action: 'accept', filter: {}, dryRun: true });
  await expect(preview).rejects.toMatchObject(forbidden);
});

test('ignoring is a change in the history, and lasts through new hits', async () => {
  const { context, undo } = await openTestSite();
  await miss(context, '/tmp/a', '/tmp/b', '/feed/x', '/kept');
  const ignoring = await ignoreNotFound(context, { filter: { q: '/tmp/' }, ignored: true });
  await miss(context, '/tmp/a');
  await updateSettings(context, { ignoredPaths: ['/feed/*'] });
  expect(await pathsIn(context)).toEqual(['/kept']);

  const stopping = await ignoreNotFound(context, { filter: { state: 'ignored' }, ignored: false });
  expect(reasons(stopping)).toEqual({ 'example.com/feed/x': expect.stringContaining('pattern') });
  expect(await pathsIn(context, { state: 'ignored' })).toEqual(['/feed/x']);
  await undo(stopping);
  expect(await pathsIn(context)).toEqual(['/kept']);
  await undo(ignoring);
  expect(await pathsIn(context)).toEqual(['/tmp/a', '/tmp/b', '/kept']);

  const history = await listChanges(context, { kind: 'ignore', page: 1, pageSize: 10 });
  expect(history.items).toMatchObject([
    { summary: 'Stopped ignoring 2 dead URLs' },
    { summary: 'Ignored 2 dead URLs', count: 2 },
  ]);
});
