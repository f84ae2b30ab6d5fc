import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql } from '@/lib/platform/db/sql';

export function scanDisabled(queries: Queries): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`NOT "enabled"`);
}

/** The rules that an import ranked by their place in a server's file. */
export function scanFromServerFiles(queries: Queries): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`"creationType" = 'imported' AND "priority" < 0`);
}
