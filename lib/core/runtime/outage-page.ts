import { STATUS_PAGE_TYPE, statusPage } from './status-page';

/** The `Retry-After` of each 503, in seconds. */
export const RETRY_AFTER = '10';

/** For a page that needs the database while that is away. Crawlers keep what they know of it. */
export function outagePage(explanation?: string): Response {
  return new Response(statusPage(503, explanation), {
    status: 503,
    headers: {
      'content-type': STATUS_PAGE_TYPE,
      'cache-control': 'no-store',
      'retry-after': RETRY_AFTER,
    },
  });
}
