import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import { countRows } from '@/lib/platform/db/bulk';
import { hostScope } from '@/lib/platform/db/host-scope';

export const facetsSchema = z.object({
  hosts: z.array(z.string()),
  tags: z.array(z.string()),
  total: z.int(),
});
export type Facets = z.infer<typeof facetsSchema>;

/** The hosts of rules and sites, and the tags in use, for filters and forms to offer. */
export async function listFacets({ actor, db, live }: Context): Promise<Facets> {
  requirePermission(actor, 'read');
  const groups = await db.$queryRaw<{ host: string; tags: string }[]>`
    SELECT DISTINCT "host", "tags" FROM "Redirect" WHERE ${hostScope(actor)}`;
  const sites = live.current.content.sites.filter(({ host }) => mayUseHost(actor, host));
  return {
    hosts: [...new Set([...groups, ...sites].map(({ host }) => host))].sort(),
    tags: [...new Set(groups.flatMap(({ tags }) => JSON.parse(tags) as string[]))].sort(),
    total: await countRows(db, 'Redirect', hostScope(actor)),
  };
}
