import type { Settings } from '@/lib/core/model/settings';

/** When the short link path changes, the one that it leaves joins the former ones. */
export function rememberFormerPath(before: Settings, after: Settings): Settings {
  if (before.shortLinkPath === after.shortLinkPath) return after;
  const paths = new Set([...after.formerShortLinkPaths, before.shortLinkPath]);
  paths.delete(after.shortLinkPath);
  return { ...after, formerShortLinkPaths: [...paths] };
}
