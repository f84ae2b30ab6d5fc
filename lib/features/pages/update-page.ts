import { WaypostError, fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Page } from '@/lib/core/model/content-schema';
import { joinPath } from '@/lib/core/model/page-paths';
import { commitContent } from './commit-content';
import { getEditablePage } from './get-page';
import { getSite } from './get-site';
import { followPages } from './redirect-moves';
import { replacePages } from './replace-pages';
import type { PageChange, PagePatch } from './schema';
import { findDescendants, pathAt } from './tree';

/** Edits, renames, moves, publishes or unpublishes a page or file, with its redirects, as one change. */
export async function updatePage(
  context: Context,
  id: string,
  { version, instead, body, ...fields }: PagePatch,
  { dryRun = false } = {},
): Promise<PageChange> {
  if (instead && fields.published !== false) {
    throw fieldError('invalid', 'instead', 'This goes only with "published": false.');
  }
  const { result, report } = await commitContent(context, {
    kind: 'page',
    dryRun,
    async plan(change, notes) {
      const before = await getEditablePage(context, id, version, change.queries);
      if (body !== undefined && before.kind === 'file') {
        throw fieldError('invalid', 'body', 'A file has no body. Upload it anew to replace it.');
      }
      const site = await getSite(context, before.siteId, change.queries);
      const position = { ...before, ...fields };
      const moves = position.slug !== before.slug || position.parentId !== before.parentId;
      const page = change.content.updatePage(before, {
        ...fields,
        ...(moves && { path: await pathAt(change.queries, site, position) }),
        ...(body !== undefined && change.content.keep(new TextEncoder().encode(body))),
      });
      if (page.path !== before.path && site.updateSubPages) await bringAlong(change, page);
      await followPages(change, [site], notes);
      await replacePages(change, site, instead, notes);
      return { before, page };
    },
    describe: ({ before, page }) => describeUpdate(before, page),
  });
  return { page: result.page, ...report };
}

export async function replaceFile(
  context: Context,
  id: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<PageChange> {
  const { result, report } = await commitContent(context, {
    kind: 'page',
    async plan({ content, queries }) {
      const file = await getEditablePage(context, id, undefined, queries);
      if (file.kind !== 'file') throw new WaypostError('not_found', 'This is a page, not a file.');
      return content.updatePage(file, content.keep(bytes));
    },
    describe: ({ path }) => `Replaced the file ${path}`,
  });
  return { page: result, ...report };
}

async function bringAlong({ content, queries }: ChangeDraft, moved: Page): Promise<void> {
  const pace = createPace();
  const paths = new Map<string | null, string>([[moved.id, moved.path]]);
  for (const page of await findDescendants(queries, moved)) {
    const path = joinPath(paths.get(page.parentId) ?? '', page.slug);
    paths.set(page.id, path);
    content.updatePage(page, { path });
    await pace();
  }
}

function describeUpdate(before: Page, { kind, path, published }: Page): string {
  if (path !== before.path) return `Moved the ${kind} ${before.path} to ${path}`;
  if (published === before.published) return `Edited the ${kind} ${path}`;
  return `${published ? 'Published' : 'Unpublished'} the ${kind} ${path}`;
}
