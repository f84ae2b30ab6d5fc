import { decode, foldCase, trimSlashes } from '@/lib/base/url-text';
import { hostsServing, parseOrigin } from '@/lib/core/engine';
import { fits } from '@/lib/core/engine/analysis';
import type { Settings } from '@/lib/core/model/settings';
import type { DeadUrl } from '@/lib/core/runtime/dead-url';

/**
 * Tells whether the settings ignore a dead URL, whatever its case, encoding and trailing slash.
 * A pattern that does not start with a slash is held against host and path together. One that
 * fits a path ignores all its queries.
 */
export function ignoreTest({
  ignoredPaths,
  serveWww,
}: Pick<Settings, 'ignoredPaths' | 'serveWww'>): (dead: DeadUrl) => boolean {
  if (ignoredPaths.length === 0) return () => false;
  // Split before decoding, so that %2A is a real star.
  const patterns = ignoredPaths.map((pattern) => ({
    hasHost: !pattern.startsWith('/'),
    hasQuery: pattern.includes('?'),
    parts: trimSlashes(pattern).split('*').map(loosen),
  }));
  return ({ host, path, query }) => {
    const key = trimSlashes(loosen(path));
    const paths = [key, `${key}/`];
    const search = query ? `?${loosen(query)}` : '';
    const origin = parseOrigin(`https://${host}`);
    const hosts = origin ? hostsServing({ origin }, { serveWww }) : [host];
    const urls = hosts.flatMap((name) =>
      name.startsWith('*') ? [] : paths.map((one) => name + one),
    );
    return patterns.some(({ hasHost, hasQuery, parts }) =>
      (hasHost ? urls : paths).some((text) => fits(hasQuery ? text + search : text, parts)),
    );
  };
}

function loosen(text: string): string {
  return foldCase(decode(text));
}
