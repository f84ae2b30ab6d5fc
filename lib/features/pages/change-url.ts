import { fieldError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { clearTheWay, isOursToChange, rulesAt } from '@/lib/changes/staging/settle-pages';
import { isSamePlace, pathKey, servesHost, type Place, type Rule } from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { isWithin, referenceTo } from '@/lib/core/model/page-paths';
import { requireHost } from '@/lib/core/model/rule-limits';
import { defaultSiteSettings, type SiteSettings } from '@/lib/core/model/site-settings';
import { findPagesAt, readSites } from '@/lib/platform/db/content-tables';
import { commitContent } from './commit-content';
import { findPointing } from './incoming-redirects';
import type { Notes } from './notes';
import type { UrlChange } from './outside-schema';
import { followPages, redirectMoves, warnOfHidden } from './redirect-moves';
import { replacePages } from './replace-pages';
import type { ContentReport } from './schema';
import { placeOfTarget, readUrlChange, type UrlMove } from './url-move';

/** One move that an outside CMS reports. Reporting it again changes nothing. */
export async function changeUrl(
  context: Context,
  input: UrlChange,
  { dryRun = false } = {},
): Promise<ContentReport> {
  const { report } = await commitContent(context, {
    kind: 'sync',
    dryRun,
    async plan(change, notes) {
      const given = onSiteHosts(change, readUrlChange(input));
      const page = await findMovingPage(change, given.from);
      const usualHost = page?.host ?? hostOfEarlierMove(change, given.from);
      const move = onSiteHosts(change, readUrlChange(input, usualHost));
      requireHost(change.actor, move.from.host);
      if (isSamePlace(move.from, move.to) || isLateRepeat(change, move)) return;
      const settings = await settingsAt(change, move.from);
      const redirectStatus = input.status ?? settings.redirectStatus;
      await stageMove(change, move, page, { ...settings, redirectStatus }, notes);
    },
    describe: () => `Moved ${input.oldUrl.slice(0, 200)} to ${input.newUrl.slice(0, 200)}`,
  });
  return report;
}

/** A CMS may name its site with a port or `www.`. A move between two such names stays as it is. */
function onSiteHosts({ graph }: ChangeDraft, move: UrlMove): UrlMove {
  const hosts = graph.content.sites.map(({ host }) => host);
  const [from = move.from, to = move.to] = [move.from, move.to].map(({ host, path }) => {
    const siteHost = hosts.includes(host)
      ? host
      : hosts.find((each) => servesHost(each, host, graph.settings));
    return { host: siteHost ?? host, path };
  });
  if (from.host === to.host && move.from.host !== move.to.host) return move;
  return { from, to, targetOn: (host) => move.targetOn(host === to.host ? move.to.host : host) };
}

async function stageMove(
  change: ChangeDraft,
  move: UrlMove,
  page: Page | undefined,
  settings: SiteSettings,
  notes: Notes,
): Promise<void> {
  const { from, to } = move;
  const [arrived] = (await findLivePages(change, to)).filter(({ host }) => host === to.host);
  if (page && !arrived && to.host === page.host && !to.path.includes('?')) {
    change.content.updatePage(page, { path: to.path });
    return followPages(change, [{ ...settings, id: page.siteId }], notes);
  }

  const targetOn = (host: string): string => (arrived ? referenceTo(arrived) : move.targetOn(host));
  const answer = { target: targetOn(from.host), status: settings.redirectStatus };
  const arrival = { ...to, reference: answer.target };
  await clearTheWay(change, [arrival]);
  // Earlier addresses go straight to the new one, and so stay right when another page takes the old.
  for (const redirect of await findPointing(change, [pathKey(from.path)])) {
    const place = placeOfTarget(redirect);
    if (!place || !isSamePlace(place, from) || !isOursToChange(change, redirect)) continue;
    change.adjustAutomatic(redirect, { target: targetOn(redirect.host) });
  }
  await warnOfHidden(change, [arrival], notes);
  if (page) {
    // It has left the site, or become one with the page that is there.
    change.content.updatePage(page, { published: false, parentId: null });
    await replacePages(change, settings, { target: answer.target }, notes);
  } else if (settings.createRedirects) {
    await redirectMoves(change, [{ from, ...answer }], settings, notes);
  } else notes.warnings.push({ message: "The site's settings say to create no redirects." });
}

async function findMovingPage(change: ChangeDraft, from: Place): Promise<Page | undefined> {
  const pages = await findLivePages(change, from);
  const [page] = pages;
  if (page) requireHost(change.actor, page.host);
  if (pages.length > 1) {
    throw fieldError('conflict', 'oldUrl', 'Several sites have a page there. Give the whole URL.');
  }
  if (page && !page.external) {
    throw fieldError(
      'conflict',
      'oldUrl',
      "One of Waypost's own pages is there. Change its slug instead.",
    );
  }
  return page;
}

/** A bare path that once moved a synced page means the same site when it is sent again. */
function hostOfEarlierMove(change: ChangeDraft, { path }: Place): string | undefined {
  const hosts = new Set(change.graph.content.sites.map(({ host }) => host));
  const [only, another] = [...hosts].filter((host) => automaticAt(change, { host, path }));
  return another === undefined ? only : undefined;
}

function automaticAt(change: ChangeDraft, place: Place): Rule | undefined {
  return rulesAt(change, place).find(
    ({ creationType, host, source }) =>
      creationType === 'automatic' && isSamePlace({ host, path: source }, place),
  );
}

async function findLivePages({ queries }: ChangeDraft, { host, path }: Place): Promise<Page[]> {
  return (await findPagesAt(queries, [path])).filter(
    (page) => page.published && isSamePlace(page, { host: host === '*' ? page.host : host, path }),
  );
}

/** After a → b and b → c, a webhook's retry of a → b must not undo the second move. */
function isLateRepeat(change: ChangeDraft, { from, to }: UrlMove): boolean {
  const [old, next] = [automaticAt(change, from), automaticAt(change, to)];
  if (!old || !next) return false;
  const [one, other] = [placeOfTarget(old), placeOfTarget(next)];
  return one && other ? isSamePlace(one, other) : old.target !== null && old.target === next.target;
}

async function settingsAt(
  { queries, graph }: ChangeDraft,
  { host, path }: Place,
): Promise<SiteSettings> {
  const [site] = (await readSites(queries))
    .filter((other) => other.host === host && isWithin(path, other.basePath))
    .sort((a, b) => b.basePath.length - a.basePath.length);
  return site ?? defaultSiteSettings(graph.settings);
}
