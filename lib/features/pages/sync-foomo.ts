import { z } from 'zod';
import { fieldError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { decode } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isSamePlace, sourceKey } from '@/lib/core/engine';
import { readFoomoDimension } from '@/lib/core/formats/url-lists/foomo';
import type { Site } from '@/lib/core/model/content-schema';
import { commitContent } from './commit-content';
import { getSite } from './get-site';
import {
  outsidePageSchema,
  type FoomoExports,
  type SyncCounts,
  type SyncOptions,
  type SyncReport,
} from './outside-schema';
import { redirectMoves, type Move } from './redirect-moves';
import { stageSync, type SyncedPage } from './stage-sync';
import { checkPages, describeSync, finishSync } from './sync-content';

/** Syncs each dimension of a foomo contentserver export to its site, all as one change. */
export async function syncFoomo(
  context: Context,
  exports: FoomoExports,
  { dryRun = false, force = false }: SyncOptions = {},
): Promise<SyncReport> {
  const siteIds = Object.values(exports.sites);
  if (new Set(siteIds).size < siteIds.length) {
    throw fieldError('invalid', 'sites', 'Give each dimension a site of its own.');
  }
  const { result, report } = await commitContent(context, {
    kind: 'sync',
    dryRun,
    async plan(change, notes) {
      const total: SyncCounts = { moved: 0, added: 0, removed: 0 };
      const movesBySite = new Map<Site, Move[]>();
      for (const [dimension, siteId] of Object.entries(exports.sites)) {
        const site = await getSite(context, siteId, change.queries);
        const pages = await pagesIn(exports, 'new', dimension, site);
        if (!pages)
          throw fieldError('invalid', 'sites', `The new export has no dimension "${dimension}".`);
        const oldPages = await pagesIn(exports, 'old', dimension, site);
        const oldPaths = new Map(oldPages?.map(({ externalId, path }) => [externalId, path]));
        for (const page of pages) page.formerPath = oldPaths.get(page.externalId);
        const sinceLastSync = await stageSync(change, site, pages, force);
        const { counts, moves } = oldPages
          ? compare(change, site, oldPages, pages)
          : { counts: sinceLastSync, moves: [] };
        movesBySite.set(site, site.createRedirects ? moves : []);
        for (const word of ['moved', 'added', 'removed'] as const) total[word] += counts[word];
      }
      const sites = [...movesBySite.keys()];
      await finishSync(change, sites, notes);
      for (const [site, moves] of movesBySite) await redirectMoves(change, moves, site, notes);
      return { sites, total };
    },
    describe: ({ sites, total }) => describeSync(sites, total),
  });
  return { ...result.total, ...report };
}

async function pagesIn(
  exports: FoomoExports,
  which: 'old' | 'new',
  dimension: string,
  site: Site,
): Promise<SyncedPage[] | null> {
  const roots = exports[which];
  if (!roots || !Object.hasOwn(roots, dimension)) return null;
  const pages = readFoomoDimension(roots[dimension], dimension);
  return checkPages(site, parseInput(z.array(outsidePageSchema), pages), `${which}.${dimension}`);
}

function compare(
  { graph }: ChangeDraft,
  { host, redirectStatus }: Site,
  oldPages: readonly SyncedPage[],
  pages: readonly SyncedPage[],
): { counts: SyncCounts; moves: Move[] } {
  const moves: Move[] = [];
  let kept = 0;
  for (const { formerPath: oldPath, path } of pages) {
    if (oldPath === undefined) continue;
    kept += 1;
    if (decode(oldPath) === decode(path)) continue;
    const page = graph.content
      .pagesAt(sourceKey(path))
      .find((live) => isSamePlace(live, { host, path }));
    if (page)
      moves.push({ from: { host, path: oldPath }, target: page.reference, status: redirectStatus });
  }
  const counts = {
    moved: moves.length,
    added: pages.length - kept,
    removed: oldPages.length - kept,
  };
  return { counts, moves };
}
