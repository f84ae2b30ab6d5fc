import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { withTargetUrl } from '@/lib/core/model/target-url';
import { shortLinkPaths } from '@/lib/core/runtime/short-links';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { listRedirects } from '@/lib/features/redirects/list-redirects';
import type { Queries } from '@/lib/platform/db/database';
import type { ShortLink, ShortLinkQuery } from './schema';
import { madeBelow } from './short-link-queries';

// A short link is any exact redirect that a person made below a short link path. It carries no
// mark of its own, so it is still one after an export and an import.

/** Newest first. `ownUrl` is any address of this server. */
export async function listShortLinks(
  context: Context,
  query: ShortLinkQuery,
  ownUrl: string,
): Promise<{ items: ShortLink[]; total: number }> {
  const { items, total } = await listRedirects(
    context,
    { ...query, match: 'exact', sort: '-id' },
    madeBelow(foldersOf(context)),
  );
  return { items: items.map((item) => asShortLink(context, item, ownUrl)), total };
}

export async function getShortLink(
  context: Context,
  id: string,
  queries?: Queries,
): Promise<Redirect> {
  const redirect = await getRedirect(context, id, queries);
  const { match, creationType, source } = redirect;
  const isBelowPath = foldersOf(context).some((folder) => source.toLowerCase().startsWith(folder));
  if (isBelowPath && match === 'exact' && creationType !== 'automatic') return redirect;
  throw new WaypostError('not_found', 'That redirect is not a short link.');
}

export function asShortLink<Stored extends Redirect>(
  { live }: Context,
  redirect: Stored,
  ownUrl: string,
): Stored & ShortLink {
  const { host, source } = redirect;
  const own = new URL(ownUrl);
  const isServedHere = ['*', own.host, own.hostname].includes(host);
  const origin = isServedHere ? own.origin : `https://${host.replace(/^\*\./, 'www.')}`;
  const key = source.slice(source.lastIndexOf('/') + 1);
  return { ...redirect, ...withTargetUrl(live.current, redirect), key, url: origin + source };
}

function foldersOf({ live }: Context): string[] {
  return shortLinkPaths(live.settings).map((path) => `${path.toLowerCase()}/`);
}
