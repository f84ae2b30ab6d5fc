import { createPace } from '@/lib/base/pace';
import type { Finding } from '@/lib/changes/judging/finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import {
  hasFixedPath,
  hostsOverlap,
  parseAddress,
  pathKey,
  sourceKey,
  targetOf,
} from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { referenceTo } from '@/lib/core/model/page-paths';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { scanRedirectsTo } from './page-queries';

/** The pages that the change deletes or unpublishes, as they were. */
export function pagesGone({ content }: ChangeDraft): Page[] {
  return [...content.pages.values()].flatMap(({ before, after }) =>
    before && (!after || (before.published && !after.published)) ? before : [],
  );
}

/** The rules whose own target is a page that goes: picked, or typed as a path or a URL. */
export async function findIncoming(change: ChangeDraft): Promise<Redirect[]> {
  const gone = pagesGone(change);
  const isGone = goneAt(change);
  const keys = new Set(gone.flatMap(({ published, path }) => (published ? pathKey(path) : [])));
  const typed = (await findPointing(change, [...keys])).filter((redirect) => {
    const target = targetOf(redirect);
    const { kind, origin, rest } = target;
    if (!hasFixedPath(target) || (kind !== 'path' && kind !== 'url')) return false;
    return isGone(parseAddress(origin)?.origin.host ?? redirect.host, rest.replace(/#.*/s, ''));
  });
  return [...(await findPointing(change, gone.map(referenceTo))), ...typed];
}

/** The ids of the rules that the findings show to reach such a page by captures or other rules. */
export async function findReaching(
  change: ChangeDraft,
  findings: Map<string, Finding>,
): Promise<string[]> {
  const isGone = goneAt(change);
  const pace = createPace();
  const ids: string[] = [];
  for (const [id, { integrity, path }] of findings) {
    const end =
      integrity === 'broken_target' && path.length > 1 ? parseAddress(path.at(-1) ?? '') : null;
    if (end && isGone(end.origin.host, end.path)) ids.push(id);
    await pace();
  }
  return ids;
}

/** Tells whether the change takes away the page at a place. The host may be a rule's. */
export function goneAt(change: ChangeDraft): (host: string, path: string) => boolean {
  const { content, settings } = change.graph;
  const hostsByKey = new Map<string, string[]>();
  for (const { published, host, path } of pagesGone(change)) {
    if (published) hostsByKey.set(pathKey(path), [host, ...(hostsByKey.get(pathKey(path)) ?? [])]);
  }
  return (host, path) =>
    (hostsByKey.get(pathKey(path)) ?? []).some(
      (pageHost) =>
        hostsOverlap(host, pageHost, settings) &&
        !content.pagesAt(sourceKey(path)).some((other) => other.host === pageHost),
    );
}

/** The rules whose target has one of these keys, as the change has them so far. */
export async function findPointing(
  { queries, edits }: ChangeDraft,
  targetKeys: readonly string[],
): Promise<Redirect[]> {
  const found: Redirect[] = [];
  for await (const redirects of scanRedirectsTo(queries, targetKeys)) {
    found.push(...redirects.filter(({ id }) => !edits.has(id)));
  }
  return found;
}
