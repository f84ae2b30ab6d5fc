import { pathKey } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { indexable, scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql, startsWith } from '@/lib/platform/db/sql';

/** The stored rules of any host whose source is this path or lies below it. */
export function scanRedirectsBelow(queries: Queries, path: string): AsyncGenerator<Redirect[]> {
  const key = indexable(pathKey(path));
  const where = sql`("sourceKey" = ${key} OR ${startsWith('sourceKey', `${key}/`)})`;
  return scanRedirects(queries, where);
}
