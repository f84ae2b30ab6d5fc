import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { differingFields } from '@/lib/changes/staging/differing-fields';
import { clearTheWay, settlePages } from '@/lib/changes/staging/settle-pages';
import { sourceKey } from '@/lib/core/engine';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { joinPath } from '@/lib/core/model/page-paths';
import { requireHost } from '@/lib/core/model/rule-limits';
import { findPages, readSites } from '@/lib/platform/db/content-tables';
import { overwrites } from './overwrites';

const BOOKKEEPING: readonly PropertyKey[] = ['version', 'updatedAt', 'updatedBy'];

export async function revertContent(change: ChangeDraft, entries: Entry[]): Promise<void> {
  for (const entry of entries.filter(isAbout('site'))) {
    const current = (await readSites(change.queries)).find(({ id }) => id === entry.subjectId);
    const restored = undo(entry, current ?? null, (site) => `The site ${site.name}`);
    change.content.changeSite(current ?? null, restored);
  }

  const pages = entries.filter(isAbout('page'));
  const ids = pages.map(({ subjectId }) => subjectId);
  const stored = new Map((await findPages(change.queries, 'id', ids)).map((row) => [row.id, row]));
  for (const entry of pages) {
    const current = stored.get(entry.subjectId) ?? null;
    for (const page of [entry.before, entry.after, current]) {
      if (page) requireHost(change.actor, page.host);
    }
    const restored = undo(entry, current, (page) => `The ${page.kind} ${page.path}`);
    if (current && restored) change.content.updatePage(current, restored);
    else if (current) change.content.removePage(current);
    else if (restored) change.content.createPage(restored, restored.id, restored.version + 1);
  }
}

/** Takes back only the fields that the change set, so a later edit of the text does not stand in the way. */
function undo<Row extends Site | Page>(
  { before, after }: { before: Row | null; after: Row | null },
  current: Row | null,
  describe: (row: Row) => string,
): Row | null {
  if (!after) {
    if (current) throw overwrites(`${describe(current)} has since been brought back`);
    return before;
  }
  if (!current) {
    if (before) throw overwrites(`${describe(after)} has since been deleted`);
    return null;
  }
  const set = before ? differingFields(before, after) : (Object.keys(after) as (keyof Row)[]);
  const fields = set.filter((field) => !BOOKKEEPING.includes(field));
  if (fields.some((field) => current[field] !== after[field])) {
    throw overwrites(`${describe(after)} has since been changed`);
  }
  return (
    before && { ...current, ...Object.fromEntries(fields.map((name) => [name, before[name]])) }
  );
}

/** Once all is staged: what was built on the change since `since` must still stand, and no page be hidden. */
export async function settleRevertedContent(change: ChangeDraft, since: string): Promise<void> {
  if (change.content.size > 0) {
    const sites = await sitesAfter(change);
    await requirePagesOnTheirSites(change, sites);
    await requireRelativesInPlace(change, sites, since);
    await settlePages(change);
  }
  const covered = [...change.edits.values()].flatMap(({ after }) =>
    after?.creationType === 'automatic'
      ? change.graph.content.pagesAt(sourceKey(after.source))
      : [],
  );
  await clearTheWay(change, covered);
}

async function sitesAfter({ queries, content }: ChangeDraft): Promise<Map<string, Site>> {
  const sites = new Map((await readSites(queries)).map((site) => [site.id, site]));
  for (const [id, { after }] of content.sites) {
    sites.delete(id);
    if (!after) continue;
    const twin = [...sites.values()].find(
      ({ host, basePath }) => host === after.host && basePath === after.basePath,
    );
    if (twin) throw overwrites(`The site ${twin.name} has since taken that address`);
    sites.set(id, after);
  }
  return sites;
}

async function requirePagesOnTheirSites(
  { queries, content }: ChangeDraft,
  sites: Map<string, Site>,
): Promise<void> {
  const movedIds = [...content.sites.values()]
    .filter(
      ({ before, after }) => before?.host !== after?.host || before?.basePath !== after?.basePath,
    )
    .map(({ subjectId }) => subjectId);
  const left = (await findPages(queries, 'siteId', movedIds)).find(
    ({ id }) => !content.pages.has(id),
  );
  if (left) throw overwrites(`The ${left.kind} ${left.path} has since been added to the site`);
  for (const { after } of content.pages.values()) {
    const site = after && sites.get(after.siteId);
    if (after && (site?.host !== after.host || !after.path.startsWith(site.basePath))) {
      throw overwrites(`The site of ${after.path} has since been moved or deleted`);
    }
  }
}

async function requireRelativesInPlace(
  { queries, content }: ChangeDraft,
  sites: Map<string, Site>,
  since: string,
): Promise<void> {
  const moved = [...content.pages.values()].filter(
    ({ before, after }) => before?.path !== after?.path || before?.parentId !== after?.parentId,
  );
  const isOutside = ({ id }: Page): boolean => !content.pages.has(id);
  const drifts = (parent: Page, child: Page, outsider: Page): boolean =>
    !child.external &&
    outsider.updatedAt >= since &&
    sites.get(child.siteId)?.updateSubPages === true &&
    child.path !== joinPath(parent.path, child.slug);

  const movedIds = moved.map(({ subjectId }) => subjectId);
  for (const child of (await findPages(queries, 'parentId', movedIds)).filter(isOutside)) {
    const parent = content.pages.get(child.parentId ?? '')?.after;
    if (!parent || drifts(parent, child, child)) {
      throw overwrites(`The ${child.kind} ${child.path} has since been put there`);
    }
  }

  const children = moved.flatMap(({ after }) => after ?? []);
  const parentIds = children.flatMap(({ parentId }) => parentId ?? []);
  const parents = (await findPages(queries, 'id', parentIds)).filter(isOutside);
  const parentsById = new Map(parents.map((parent) => [parent.id, parent]));
  for (const child of children) {
    const parent = parentsById.get(child.parentId ?? '');
    if (parent && drifts(parent, child, parent)) {
      throw overwrites(`The page above ${child.path} has since moved to ${parent.path}`);
    }
  }
}
