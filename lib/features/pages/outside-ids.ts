import type { Context } from '@/lib/changes/context/instance';
import type { Page } from '@/lib/core/model/content-schema';
import { scanSyncedPages } from './page-queries';
import { outsideKey } from './stage-sync';

type Finder = (kind: Page['kind'], externalId: string) => string | undefined;

/** Finds our id of a synced page by the id that its CMS gave it, unless several sites use that id. */
export async function loadOutsideIds({ actor, db }: Context): Promise<Finder> {
  const ids = new Map<string, string | undefined>();
  for await (const pages of scanSyncedPages(db, actor)) {
    for (const page of pages)
      ids.set(outsideKey(page), ids.has(outsideKey(page)) ? undefined : page.id);
  }
  return (kind, externalId) => ids.get(outsideKey({ kind, externalId }));
}
