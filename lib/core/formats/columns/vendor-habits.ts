import { withLeadingSlash } from '@/lib/core/slips/suggest-kind';
import { z } from 'zod';
import type { ReadOptions } from '../common/options';
import { readMatch } from '../table/words';
import { readJsonList, type RowValues } from './cell-readers';

/** What each tool writes in its cells that no column name can tell. */

const rankMathSources = z
  .array(z.object({ pattern: z.string(), comparison: z.string(), ignore: z.string().optional() }))
  .min(1);

const octoberRequirements = z.array(
  z.object({
    placeholder: z.string(),
    requirement: z.string().nullish(),
    replacement: z.string().nullish(),
  }),
);

export function fromWordPress(row: RowValues): RowValues[] {
  const hasTarget = row.target !== '/unknown' && row.target !== '*';
  // Its expressions see the query too.
  const matchQuery = row.regex && row.source.includes('\\?') ? { matchQuery: true } : {};
  return [{ ...row, ...matchQuery, target: hasTarget ? row.target : null }];
}

export function fromYoast(row: RowValues): RowValues[] {
  return [row.match === 'regex' ? { ...row, source: withLeadingSlash(row.source) } : row];
}

/** A crawl lists every address with the answer that it got, also live and dead ones. */
export function fromCrawl(row: RowValues): RowValues[] | string {
  return row.target ? [row] : 'The crawler found no redirect at this address.';
}

export function fromRankMath(row: RowValues): RowValues[] | string {
  const list = readJsonList(row.source);
  const sources = list && rankMathSources.safeParse(list).data;
  if (!sources) return list ? 'The list of sources cannot be read.' : [withRootedRegex(row)];
  const unknown = sources.find(({ comparison }) => !readMatch(comparison));
  if (unknown) return `"${unknown.comparison}" is not a kind of match.`;
  return sources.map(({ pattern, comparison, ignore }) =>
    withRootedRegex({
      ...row,
      source: pattern,
      match: readMatch(comparison),
      ...(ignore === 'case' && { caseSensitive: false }),
    }),
  );
}

/** Rank Math matches a path without its leading slash. */
function withRootedRegex(row: RowValues): RowValues {
  if (row.match !== 'regex') return row;
  return { ...row, source: row.source.replace(/^\^(?!\\?\/)/, '^/') };
}

export function fromCloudflare(row: RowValues): RowValues[] {
  const [, host = '', path = ''] = /^(?:https?:\/\/)?([^/]*)(.*)$/is.exec(row.source) ?? [];
  const rule: RowValues = { ...row, host, source: path || '/' };
  if (row.subpaths) rule.match = 'prefix';
  if (row.subpaths && row.keepSuffix !== false) {
    rule.target = row.target?.replace(/\/?(?=[?#]|$)/, '$$1');
  }
  return row.subdomains ? [rule, { ...rule, host: `*.${host}` }] : [rule];
}

export function fromWagtail(row: RowValues): RowValues[] | string {
  const site = row.host?.replace(/ \[[^\]]*\]$/, '');
  if (site === undefined || /^all sites$/i.test(site)) return [{ ...row, host: undefined }];
  return /^(localhost|\S+\.\S+)(:\d+)?$/.test(site)
    ? [{ ...row, host: site }]
    : `"${site}" is the name of a site. Write its host instead, or leave the Site column out.`;
}

export function fromDrupal(row: RowValues): RowValues[] {
  const path = (text: string): string =>
    text.replace(/^(internal|entity|base|route):/, '').replace(/^\/?<front>/, '/');
  return [{ ...row, source: path(row.source), target: row.target && path(row.target) }];
}

export function fromRetour(row: RowValues): RowValues[] | string {
  return row.match === 'regex' && /^\^?https?\??:/.test(row.source)
    ? 'An expression sees only the path. Take the scheme and host out of it, and add a Host column.'
    : [row];
}

export function fromTypo3(row: RowValues, options: ReadOptions): RowValues[] | string {
  // A link may be followed by its window, class and title.
  const link = row.target?.replace(/ (_blank|_self|_top|-)( .*)?$/, '');
  const target = link?.replace(/^\d+$/, 't3://page?uid=$&');
  if (!target?.startsWith('t3://')) return [{ ...row, target }];
  const [, kind, uid = '', query, fragment = ''] =
    /^t3:\/\/(page|file)\?uid=(\d+)(?:&([^#]*))?(#.*)?$/.exec(target) ?? [];
  if (kind !== 'page' && kind !== 'file') {
    return `${target} is a kind of link that only TYPO3 can follow. Write its address instead.`;
  }
  if (/(^|&)(_language|L)=[1-9]/.test(query ?? '')) {
    return `${target} leads to a translation. Write its address instead.`;
  }
  const id = options.findByOutsideId?.(kind, uid);
  if (id === undefined) {
    return `No synced ${kind} has the outside id ${uid}, or several sites have one. Sync the site's content first, or write the address instead of ${target}.`;
  }
  const parameters = query?.split('&').filter((one) => !/^(_language|L)=/.test(one)) ?? [];
  const search = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  return [{ ...row, target: `${kind}:${id}${search}${fragment}` }];
}

export function fromOctober(row: RowValues): RowValues[] | string {
  const written = octoberRequirements.safeParse(row.requirements ?? []).data;
  if (!written) return 'The requirements cannot be read: each needs a "placeholder".';
  const requirements = written.map(({ placeholder, requirement, replacement }) => ({
    name: placeholder.replace(/[{}]/g, ''),
    pattern: requirement ?? undefined,
    replacement: replacement ?? undefined,
  }));
  return [
    {
      ...row,
      requirements: row.match === 'pattern' ? requirements : [],
      target: row.match === 'regex' ? row.target?.replace(/\{(\d)\}/g, '$$$1') : row.target,
    },
  ];
}

export function fromLaravel(row: RowValues): RowValues[] {
  return [/\{\w+\??\}/.test(row.source) ? { match: 'pattern', ...row } : row];
}
