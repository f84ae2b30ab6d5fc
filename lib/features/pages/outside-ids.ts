import type { Context } from '@/lib/changes/context/instance';
import type { Page } from '@/lib/core/model/content-schema';
import { scanPages } from '@/lib/platform/db/content-tables';
import { hostScope } from '@/lib/platform/db/host-scope';
import { sql } from '@/lib/platform/db/sql';
import { outsideKey } from './stage-sync';

type Finder = (kind: Page['kind'], externalId: string) => string | undefined;

/** Finds our id of a synced page by the id that its CMS gave it, unless several sites use that id. */
export async function loadOutsideIds({ actor, db }: Context): Promise<Finder> {
  const ids = new Map<string, string | undefined>();
  const where = sql`"published" AND "externalId" IS NOT NULL AND ${hostScope(actor)}`;
  for await (const pages of scanPages(db, where)) {
    for (const page of pages)
      ids.set(outsideKey(page), ids.has(outsideKey(page)) ? undefined : page.id);
  }
  return (kind, externalId) => ids.get(outsideKey({ kind, externalId }));
}
