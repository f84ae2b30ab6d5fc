import { decode, escapeLonePercent, escapePath, escapeQuery, splitAt } from '@/lib/base/url-text';

/** Where something is, whatever the scheme. The path is written as an exact source is. */
export interface Place {
  host: string;
  path: string;
}

export function placeUrl({ host, path }: Place): string {
  const [pathOnly, query] = splitAt(escapeLonePercent(path), '?');
  return `https://${host}${escapePath(pathOnly)}${query && `?${escapeQuery(query)}`}`;
}

/** Case and a final slash count. Encoding does not. */
export function isSamePlace(one: Place, other: Place): boolean {
  return one.host === other.host && decode(one.path) === decode(other.path);
}
