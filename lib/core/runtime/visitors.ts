import type { RedirectRequest } from '@/lib/core/engine';

/** Cubot makes phones. Scripts and monitors count as crawlers: they are not people. */
const CRAWLER =
  /(?<!cu)bot|crawl|spider|slurp|headless|lighthouse|preview|monitor|externalhit|https?:\/\/|^(?!mozilla|opera)/i;

export function isCrawler({ headers }: RedirectRequest): boolean {
  const agent = headers?.get('user-agent');
  return !agent || CRAWLER.test(agent);
}

/** A browser or a Next.js link looking ahead: nobody has followed the redirect yet. */
export function isPrefetch({ headers }: RedirectRequest): boolean {
  if (!headers) return false;
  const purpose = headers.get('sec-purpose') ?? headers.get('purpose');
  return Boolean(purpose?.includes('prefetch') || headers.get('next-router-prefetch'));
}
