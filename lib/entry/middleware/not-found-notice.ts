import type { RedirectRequest } from '@/lib/core/engine';

// A middleware cannot see a page's status, and a not-found page is not told its URL. So that page
// posts a notice from the browser to its own address, where the middleware catches it.

/** Holds the referrer. Being a header of our own, it also keeps other origins from sending one. */
const NOTICE_HEADER = 'x-waypost-not-found';

/** A POST, because a CDN might answer anything else from its cache. */
export function noticeRequest(referrer: string): RequestInit {
  const headers = { [NOTICE_HEADER]: referrer.split(/[?#]/)[0] || 'none' };
  return { method: 'POST', headers, keepalive: true, redirect: 'manual' };
}

/** The visit that this request gives notice of, if it is a notice. */
export function readNotice({ url, method, headers }: RedirectRequest): RedirectRequest | null {
  const referer = method === 'POST' && headers?.get(NOTICE_HEADER);
  return referer ? { url, headers: new Headers({ referer }) } : null;
}
