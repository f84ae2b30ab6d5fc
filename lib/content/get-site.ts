import { mayUseHost, requirePermission } from '@/lib/access/permissions';
import { requireHost } from '@/lib/access/rule-limits';
import { readSites } from '@/lib/db/content-tables';
import type { Queries } from '@/lib/db/database';
import { WaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';
import type { Site } from './schema';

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
