import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import type { Site } from '@/lib/core/model/content-schema';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import { requireHost } from '@/lib/core/model/rule-limits';
import { readSites } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';

export async function getSite(
  { actor, db }: Context,
  id: string,
  queries: Queries = db,
): Promise<Site> {
  requirePermission(actor, 'read');
  const site = (await readSites(queries)).find((other) => other.id === id);
  if (!site)
    throw new WaypostError('not_found', 'There is no such site. It may have been deleted.');
  requireHost(actor, site.host);
  return site;
}

export async function listSites({ actor, db }: Context): Promise<{ items: Site[]; total: number }> {
  requirePermission(actor, 'read');
  const items = (await readSites(db)).filter(({ host }) => mayUseHost(actor, host));
  return { items, total: items.length };
}
