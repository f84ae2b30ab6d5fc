import type { Page } from '@/lib/core/model/content-schema';
import { originOf } from './target-address';

/** The tree of a site, with these pages unfolded. */
export function treeHref(siteId: string, openIds: readonly string[] = []): string {
  return `/admin/pages?site=${siteId}${openIds.length > 0 ? `&open=${openIds.join()}` : ''}`;
}

export function editorHref(pageId: string): string {
  return `/admin/pages/${pageId}`;
}

export function newPageHref(siteId: string, parentId?: string): string {
  return `/admin/pages/new?site=${siteId}${parentId ? `&parent=${parentId}` : ''}`;
}

/** Where visitors find it. A draft is nowhere. */
export function liveUrl({ host, path, published }: Page): string | null {
  return published ? `${originOf(host, window.location.origin)}${path}` : null;
}
