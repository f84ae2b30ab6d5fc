import { api } from '@/components/api/client';
import { referenceTo } from '@/lib/core/model/page-paths';

const MAX_FOUND = 30;

/** A page on offer: a suggested one has a confidence and a reason. */
export interface PageChoice {
  path: string;
  /** As in `page:12`, where it is a page of one of the sites. */
  target?: string;
  title?: string;
  confidence?: number;
  reason?: string;
}

export type PageSearch = (text: string, signal: AbortSignal) => Promise<PageChoice[]>;

/** Finds a site's published pages and files by title or path, as the page picker does. */
export function searchSitePages(siteId: string): PageSearch {
  return async (q, signal) => {
    const query = { siteId, q, published: true, pageSize: MAX_FOUND };
    const { items } = await api.get('/pages', { query, signal });
    return items.map((page) => ({ path: page.path, title: page.title, target: referenceTo(page) }));
  };
}
