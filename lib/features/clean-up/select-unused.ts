import type { Context } from '@/lib/changes/context/instance';
import { sourceKey } from '@/lib/core/engine';
import { isRestrictedKey } from '@/lib/core/engine/analysis';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { filterCondition } from '@/lib/features/redirects/filter-condition';
import type { RedirectFilter } from '@/lib/features/redirects/filter-schema';
import type { Queries } from '@/lib/platform/db/database';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { findChainLinks } from './chain-links';
import { meetsCriteria } from './criteria-queries';
import type { CleanUpResult } from './schema';

export interface Selection {
  going: Redirect[];
  kept: CleanUpResult['kept'];
}

export async function selectUnused(
  context: Context,
  queries: Queries,
  criteria: Criteria,
  now: number,
): Promise<Selection> {
  const where = await meetsCriteria(queries, criteria, {
    filtered: filterCondition(context, filterOf(criteria)),
    countHits: context.live.settings.countHits,
    now,
  });
  const meeting: Redirect[] = [];
  for await (const redirects of scanRedirects(queries, where)) {
    meeting.push(...redirects.filter((redirect) => isBelow(criteria.path, redirect)));
  }
  const open = meeting.filter((redirect) => !redirect.protected);
  const links = criteria.keepChainLinks
    ? await findChainLinks(queries, context.live.current, open, now)
    : new Set();
  return {
    going: open.filter(({ id }) => !links.has(id)),
    kept: { protected: meeting.length - open.length, chainLinks: links.size },
  };
}

/** The criteria that the list's filter knows too. */
function filterOf({ host, status, integrity, creationType }: Criteria): RedirectFilter {
  return { host, status, integrity, ...(creationType !== 'any' && { creationType }) };
}

function isBelow(path: string | undefined, { source }: Redirect): boolean {
  if (path === undefined) return true;
  return isRestrictedKey(sourceKey(source), [path, `${path.replace(/\/$/, '')}/*`]);
}
