import { deepStrictEqual, ok } from 'node:assert/strict';
import type { Context } from '@/lib/changes/context/instance';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { readTraffic } from '@/lib/features/dashboard/read-traffic';
import { countRedirects } from '@/lib/features/redirects/count-redirects';
import {
  SORT_FIELDS,
  listQuerySchema,
  type ListQuery,
} from '@/lib/features/redirects/filter-schema';
import { listFacets } from '@/lib/features/redirects/list-facets';
import { listRedirects } from '@/lib/features/redirects/list-redirects';
import { findDailyHits } from '@/lib/platform/db/hits-table';

export interface Case {
  name: string;
  run(): Promise<unknown>;
  /** Throws unless the answer is the one worked out, without SQL, from all the rules. */
  check(): Promise<void>;
}

type Keeps = (rule: Redirect) => boolean;

const EQUAL_FILTERS = {
  host: 'shop.example.com',
  status: 302,
  match: 'prefix',
  creationType: 'imported',
  integrity: 'chain',
  enabled: false,
  protected: true,
};

const idsOf = (rules: readonly Redirect[]): string[] => rules.map(({ id }) => id);

const holds =
  (text: string): Keeps =>
  ({ source, target }) =>
    source.includes(text) || Boolean(target?.includes(text));

export function listCases(context: Context, rules: readonly Redirect[]): Case[] {
  function list(name: string, input: object, keeps: Keeps = () => true): Case {
    const query = listQuerySchema.parse(input);
    const run = (): ReturnType<typeof listRedirects> => listRedirects(context, query);
    async function check(): Promise<void> {
      const expected = rules.filter(keeps).sort(inOrder(query.sort));
      const page = expected.slice((query.page - 1) * query.pageSize, query.page * query.pageSize);
      const { items, total } = await run();
      deepStrictEqual([idsOf(items), total], [idsOf(page), expected.length], name);
    }
    return { name, run, check };
  }

  const middle = Math.ceil(rules.length / 100);
  const known = rules.findLast(({ host, match }) => host === 'example.com' && match === 'exact');
  ok(known);
  return [
    list('first page', {}),
    list('last page', { page: Math.ceil(rules.length / 50) }),
    list('middle page by source', { sort: 'source', page: middle }),
    list('middle page by -hits', { sort: '-hits', page: middle }),
    list('search, many found', { q: 'garden' }, holds('garden')),
    list('search, few found', { q: 'city-77' }, holds('city-77')),
    list('search, none found', { q: 'no-such-page' }, holds('no-such-page')),
    list('search, whole URL', { q: `https://example.com${known.source}` }, (one) => one === known),
    list('search, path', { q: `${known.source}/?utm_source=x` }, (one) =>
      [one.source, one.target].some((text) => text?.endsWith(known.source)),
    ),
    list('search, host', { q: 'shop.example.com' }, (one) =>
      [one.host, one.target].some((text) => text?.includes('shop.example.com')),
    ),
    list('search by source', { q: 'garden', sort: 'source' }, holds('garden')),
    ...Object.entries(EQUAL_FILTERS).map(([field, value]) =>
      list(`filter ${field}`, { [field]: value }, (one) => one[field as keyof Redirect] === value),
    ),
    list('filter tag', { tag: 'relaunch-2021' }, ({ tags }) => tags.includes('relaunch-2021')),
    list('filter neverHit', { neverHit: true }, ({ hits }) => hits === 0),
    ...SORT_FIELDS.flatMap((field) => [field, `-${field}`]).map((sort) =>
      list(`sort ${sort}`, { sort }),
    ),
    {
      name: 'hosts and tags in use',
      run: () => listFacets(context),
      check: async () => deepStrictEqual((await listFacets(context)).total, rules.length),
    },
  ];
}

export function dashboardCases(context: Context, rules: readonly Redirect[]): Case[] {
  function traffic(days: number, host?: string): Case {
    const name = `dashboard, ${days} days${host ? ', one host' : ''}`;
    const actor = { ...context.actor, hosts: host ? [host] : [] };
    const run = (): ReturnType<typeof readTraffic> => readTraffic({ ...context, actor }, { days });
    async function check(): Promise<void> {
      const answer = await run();
      const ids = idsOf(rules.filter((rule) => !host || rule.host === host));
      const sums = [...(await findDailyHits(context.db, ids)).values()].map((stored) =>
        stored
          .filter(({ day }) => day >= (answer.days[0]?.day ?? ''))
          .reduce((sum, { people, crawlers }) => sum + people + crawlers, 0),
      );
      const total = sums.reduce((a, b) => a + b);
      const best = sums.filter(Boolean).sort((a, b) => b - a);
      deepStrictEqual(
        [answer.people + answer.crawlers, answer.top.map(({ hits }) => hits)],
        [total, best.slice(0, 10)],
        name,
      );
    }
    return { name, run, check };
  }
  const neverHit = rules.filter(({ hits }) => hits === 0).length;
  return [
    {
      name: 'dashboard, counts',
      run: () => countRedirects(context),
      check: async () => deepStrictEqual((await countRedirects(context)).neverHit, neverHit),
    },
    traffic(30),
    traffic(30, 'shop.example.com'),
    traffic(365),
  ];
}

function inOrder(sort: ListQuery['sort']): (a: Redirect, b: Redirect) => number {
  const field = sort.replace('-', '') as keyof Redirect;
  const direction = sort.startsWith('-') ? -1 : 1;
  return (a, b) => {
    const [first, second] = [sortKey(a, field), sortKey(b, field)];
    if (field === 'id' || first === second) return direction * (Number(a.id) - Number(b.id));
    return first === null || (second !== null && first < second) ? -direction : direction;
  };
}

function sortKey(rule: Redirect, field: keyof Redirect): Redirect[keyof Redirect] {
  const value = field === 'source' ? `${rule.source}\n${rule.target ?? ''}` : rule[field];
  return typeof value === 'string' ? value.toLowerCase() : value;
}
