import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import { selectFacets } from './list-queries';

export const facetsSchema = z.object({
  hosts: z.array(z.string()),
  tags: z.array(z.string()),
  total: z.int(),
});
export type Facets = z.infer<typeof facetsSchema>;

/** The hosts of rules and sites, and the tags in use, for filters and forms to offer. */
export async function listFacets({ actor, db, live }: Context): Promise<Facets> {
  requirePermission(actor, 'read');
  const { hosts, tags, total } = await selectFacets(db, actor);
  const sites = live.current.content.sites.filter(({ host }) => mayUseHost(actor, host));
  return {
    hosts: [...new Set([...hosts, ...sites.map(({ host }) => host)])].sort(),
    tags: [...new Set(tags)].sort(),
    total,
  };
}
