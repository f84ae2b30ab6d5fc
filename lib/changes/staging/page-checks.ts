import { fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { isSamePlace, pathKey } from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { isReservedPath, MAX_PATH_LENGTH } from '@/lib/core/model/page-paths';
import { findPages, findPagesAt } from '@/lib/platform/db/content-tables';
import type { ChangeDraft } from './change-draft';

/** Judges the staged pages together, since two may be trading places. */
export async function requireSoundTree(change: ChangeDraft): Promise<void> {
  const placed: Page[] = [];
  const adopted: Page[] = [];
  for (const { before, after } of change.content.pages.values()) {
    if (!after) continue;
    if (after.parentId !== before?.parentId) adopted.push(after);
    const stays = before && holdsItsPath(before) && isSamePlace(before, after);
    if (holdsItsPath(after) && !stays) placed.push(after);
  }
  await requireAncestors(change, adopted);
  placed.forEach(requireServablePath);
  await requireFreePaths(change, placed);
}

/** A draft keeps its path for later. A page that has left its outside CMS does not. */
function holdsItsPath({ external, published }: Page): boolean {
  return published || !external;
}

async function requireAncestors(change: ChangeDraft, pages: readonly Page[]): Promise<void> {
  const known = new Map<string, Page | null>();
  for (const [id, { after }] of change.content.pages) known.set(id, after);
  for (let level = [...known.values()]; level.length > 0;) {
    const missing = level.flatMap((page) => page?.parentId ?? []).filter((id) => !known.has(id));
    level = await findPages(change.queries, 'id', missing);
    for (const page of level) if (page) known.set(page.id, page);
  }

  const rooted = new Set<string>();
  for (const page of pages) {
    const line = new Set([page.id]);
    for (let id = page.parentId; id !== null && !rooted.has(id);) {
      const parent = known.get(id);
      if (!parent) throw fieldError('conflict', 'parentId', `The page above ${page.path} is gone.`);
      if (line.has(id))
        throw fieldError('invalid', 'parentId', 'A page cannot stand below itself.');
      line.add(id);
      id = parent.parentId;
    }
    for (const id of line) rooted.add(id);
  }
}

function requireServablePath({ path, external }: Page): void {
  if (path.length > MAX_PATH_LENGTH) {
    throw fieldError(
      'invalid',
      'slug',
      `${path.slice(0, 60)}… would be over 2,048 characters long.`,
    );
  }
  if (!external && isReservedPath(path)) {
    throw fieldError('invalid', 'slug', `Waypost itself answers at ${path}. Choose another slug.`);
  }
}

async function requireFreePaths(change: ChangeDraft, placed: readonly Page[]): Promise<void> {
  const placedIds = new Set(placed.map(({ id }) => id));
  const stored = await findPagesAt(
    change.queries,
    placed.map(({ path }) => path),
  );
  const staying = stored
    .filter(({ id }) => !placedIds.has(id))
    .flatMap((page) => change.content.pageAfter(page) ?? [])
    .filter(holdsItsPath);

  const pace = createPace();
  const byAddress = new Map<string, Page[]>();
  for (const page of [...staying, ...placed]) {
    const address = page.host + pathKey(page.path);
    const others = byAddress.get(address) ?? [];
    // An outside CMS may tell /Page from /page. We serve them as one.
    const rival = others.find(
      (other) => !other.external || !page.external || isSamePlace(other, page),
    );
    if (rival) {
      const message = `"${rival.title}" is already at ${rival.host}${rival.path}. Move it, or choose another slug.`;
      throw fieldError('duplicate', 'slug', message);
    }
    byAddress.set(address, [...others, page]);
    await pace();
  }
}
