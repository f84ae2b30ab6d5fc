import { vi } from 'vitest';
import { HOUR_MS } from '@/lib/base/durations';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { deletePage } from '@/lib/features/pages/delete-page';
import { sync, type TestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { changeMany } from '@/lib/features/redirects/change-many';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { seededRandom } from '@/lib/testing/seeded-random';
import { checkWhenDue } from '../check-all';

const SLUGS = ['a', 'b', 'c'];
export const HOSTS = [
  'example.com',
  'www.example.com',
  'shop.example.org',
  'example.net',
  'example.com:8080',
];
/** No site or rule names it. */
export const UNKNOWN_HOST = 'cdn.example';
const PATHS = ['/a', '/b', '/c', '/a/b', '/b/b', '/c/b', '/a/example', '/b/example/page'];

export type Pick = <Item>(items: readonly Item[]) => Item;

export function seededPick(seed: number): Pick {
  const random = seededRandom(seed);
  return (items) => items[Math.floor(random() * items.length)]!;
}

function randomTarget(pick: Pick, pageIds: string[]): string {
  const path = pick([...PATHS, '/a', '/b', '/c']);
  const page = pageIds.length > 0 ? `page:${pick(pageIds)}` : path;
  return pick([
    path,
    path,
    path,
    `${path}#top`,
    `https://${pick([...HOSTS, UNKNOWN_HOST, UNKNOWN_HOST])}${path}`,
    page,
    page,
  ]);
}

function randomRule(pick: Pick, pageIds: string[]): RuleInput {
  const [from, to] = [pick(SLUGS), pick(SLUGS)];
  const exact = { source: pick([...PATHS, '/a', '/b', '/c']), target: randomTarget(pick, pageIds) };
  const later = (hours: number): string => new Date(Date.now() + hours * HOUR_MS).toISOString();
  const shape = pick<RuleInput>([
    ...Array.from({ length: 6 }, () => exact),
    { source: exact.source, status: 410 },
    {
      match: 'pattern',
      source: `/${from}/{x}`,
      target: pick([`/${to}/{x}`, '/{x}', exact.target]),
    },
    {
      match: 'prefix',
      source: `/${from}`,
      target: pick([`/${to}$1`, `https://${pick([...HOSTS, UNKNOWN_HOST])}/${to}$1`, exact.target]),
    },
    { match: 'contains', source: `${from}/${to}`, target: exact.target },
    { match: 'regex', source: `^/(${from}|c)/(b|example)$`, target: pick([`/${to}/$2`, '/$1']) },
  ]);
  return {
    host: pick(['*', '*', 'example.com', 'example.com', '*.example.org', ...HOSTS]),
    priority: pick([0, 0, 1, 2]),
    ...shape,
    ...pick([{}, {}, {}, { startsAt: later(1) }, { endsAt: later(2) }, { enabled: false }]),
  };
}

/** One thing that an editor, or the clock, does. It may be refused. The clock must be a fake one. */
export async function takeRandomStep(
  pick: Pick,
  site: TestSite,
  outside: TestSite | null,
): Promise<unknown> {
  const { context } = site;
  const ruleIds = (await site.rules()).map(({ id }) => id);
  const pageIds = (await context.db.page.findMany({ orderBy: { id: 'asc' } })).map(({ id }) =>
    String(id),
  );
  const [ruleId, pageId] = [pick(ruleIds) ?? '1', pick(pageIds) ?? '1'];
  const create = (): Promise<unknown> => createRedirect(context, randomRule(pick, pageIds));
  const remove = (): Promise<unknown> => deleteRedirect(context, ruleId);
  return pick([
    ...Array.from({ length: 9 }, () => (ruleIds.length < 24 ? create : remove)),
    remove,
    () => updateRedirect(context, ruleId, { target: randomTarget(pick, pageIds) }),
    () => updateRedirect(context, ruleId, { host: pick(['*', ...HOSTS]) }),
    () => updateRedirect(context, ruleId, { enabled: pick([true, false]) }),
    () =>
      changeMany(context, {
        action: pick(['enable', 'disable', 'delete'] as const),
        ids: [ruleId, pick(ruleIds) ?? '1'],
      }),
    () => revertChange(context, String(context.live.revision - pick([0, 0, 1, 4]))),
    () => site.add(pick(SLUGS), pick([{}, {}, { parentId: pageId }])),
    () => updatePage(context, pageId, { slug: pick(SLUGS) }),
    () => updatePage(context, pageId, { published: pick([true, false]) }),
    () => deletePage(context, pageId),
    // A save cannot make a self-reference or a loop, so these two bring them about from behind.
    async () => {
      const source = pick(PATHS);
      await updateSettings(context, { trailingSlash: 'keep' });
      await createRedirect(context, { source, target: `${source}/`, priority: 3 });
      return updateSettings(context, { trailingSlash: 'remove' });
    },
    async () => {
      const [source, target] = [pick(PATHS), pick(PATHS)];
      const cover = await createRedirect(context, { source, status: 410, priority: 5 });
      await createRedirect(context, { source, target, priority: 4 });
      await createRedirect(context, { source: target, target: source, priority: 4 });
      return deleteRedirect(context, cover.id);
    },
    async () => {
      const [source, back] = [pick(PATHS), pick(PATHS)];
      await createRedirect(context, {
        source,
        target: `https://${UNKNOWN_HOST}${back}`,
        priority: 3,
      });
      return createRedirect(context, {
        source: back,
        target: `https://${pick([...HOSTS, UNKNOWN_HOST])}${source}`,
        priority: 3,
      });
    },
    () => updateSettings(context, { servedHosts: pick([[], [], [UNKNOWN_HOST], ['example.net']]) }),
    () => updateSettings(context, { externalHosts: pick([[], [], [UNKNOWN_HOST]]) }),
    async () =>
      outside &&
      sync(outside, Object.fromEntries([1, 2, 3].map((id) => [pick([id, id + 3]), pick(PATHS)])), {
        force: true,
      }),
    () => updateSettings(context, { serveWww: pick([true, false]) }),
    () => {
      vi.setSystemTime(Date.now() + HOUR_MS);
      return checkWhenDue(context);
    },
  ])();
}
