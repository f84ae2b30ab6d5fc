import type { Context } from '@/lib/changes/context/instance';
import { sourceKey } from '@/lib/core/engine';
import { isRestrictedKey } from '@/lib/core/engine/analysis';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { filterCondition } from '@/lib/features/redirects/filter-condition';
import type { Queries } from '@/lib/platform/db/database';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { allOf, sql, type Sql } from '@/lib/platform/db/sql';
import { findChainLinks } from './chain-links';
import { daysBefore } from './days-before';
import type { CleanUpResult } from './schema';
import { idleSince } from './usage';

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
  const where = await criteriaCondition(context, queries, criteria, now);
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

async function criteriaCondition(
  context: Context,
  queries: Queries,
  { days, idleDays, maxHits, expired, host, status, integrity, creationType }: Criteria,
  now: number,
): Promise<Sql> {
  const filter = { host, status, integrity, ...(creationType !== 'any' && { creationType }) };
  const conditions = [filterCondition(context, filter)];
  if (days > 0) conditions.push(sql`"createdAt" <= ${daysBefore(now, days)}`);
  if (idleDays > 0) conditions.push(await idleSince(queries, daysBefore(now, idleDays)));
  if (maxHits !== undefined) conditions.push(sql`"hits" <= ${maxHits}`);
  // Where nothing is counted, a lack of hits says nothing.
  if (idleDays > 0 || maxHits !== undefined) {
    conditions.push(context.live.settings.countHits ? sql`"countHits"` : sql`FALSE`);
  }
  if (expired !== undefined) {
    const hasEnded = sql`("endsAt" IS NOT NULL AND "endsAt" <= ${new Date(now).toISOString()})`;
    conditions.push(expired ? hasEnded : sql`NOT ${hasEnded}`);
  }
  return allOf(conditions);
}

function isBelow(path: string | undefined, { source }: Redirect): boolean {
  if (path === undefined) return true;
  return isRestrictedKey(sourceKey(source), [path, `${path.replace(/\/$/, '')}/*`]);
}
