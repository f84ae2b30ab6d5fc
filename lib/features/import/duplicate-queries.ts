import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirectIds } from '@/lib/platform/db/redirect-ids';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql } from '@/lib/platform/db/sql';

export function scanDisabled(queries: Queries): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`NOT "enabled"`);
}

/** The rules that an import ranked by their place in a server's file. */
export function scanFromServerFiles(queries: Queries): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`"creationType" = 'imported' AND "priority" < 0`);
}

export function findRankedOrScheduledIds(queries: Queries): Promise<string[]> {
  return findRedirectIds(
    queries,
    sql`("priority" <> 0 OR "startsAt" IS NOT NULL OR "endsAt" IS NOT NULL)`,
  );
}

export function findProtectedIds(queries: Queries): Promise<string[]> {
  return findRedirectIds(queries, sql`"protected" AND "enabled"`);
}
