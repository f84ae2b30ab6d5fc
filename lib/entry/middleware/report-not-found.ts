'use client';

// All that waypost-middleware/next offers.
import { useEffect } from 'react';
import { noticeRequest } from './not-found-notice';

let reportedUrl: string | undefined;

/**
 * Put it in a Next.js site's not-found.tsx. Next.js renders that file along with every page, but
 * mounts it only on a real 404, so the report is made then and the site's pages stay static.
 */
export function ReportNotFound(): null {
  useEffect(() => {
    // A browser may load a page ahead of a click that never comes.
    if (!('prerendering' in document && document.prerendering)) return report();
    document.addEventListener('prerenderingchange', report);
    return () => document.removeEventListener('prerenderingchange', report);
  }, []);
  return null;
}

function report(): void {
  const { origin, pathname, search } = location;
  // The notice goes to the site itself, whose middleware filters the query.
  const url = origin + pathname + search;
  // React may mount it again for the same visit.
  if (url === reportedUrl) return;
  reportedUrl = url;
  // After a click within the site, the document's referrer is still that of the first page.
  const [load] = performance.getEntriesByType('navigation');
  const wasLoadedHere = load !== undefined && new URL(load.name, origin).pathname === pathname;
  fetch(url, noticeRequest(wasLoadedHere ? document.referrer : '')).catch(() => undefined);
}
