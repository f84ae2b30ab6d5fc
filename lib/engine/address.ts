import { parseOrigin, type Origin } from './origin';
import { joinQuery, parseQuery, queryKey, type Parameter } from './query';
import { decode, escapePath, escapeQuery, foldCase, splitAt, trimSlashes } from './url-text';

/** A URL, taken apart once for all the rules that look at it. */
export interface Address {
  origin: Origin;
  /** Raw, and starting with a slash. */
  path: string;
  decodedPath: string;
  /** The path at its loosest: decoded, case folded, and without trailing slashes. */
  key: string;
  /** Raw, without its question mark. */
  query: string;
  parameters: readonly Parameter[];
}

/** Next.js adds it to the requests of its router. It is no part of the page's address. */
const ROUTER_PARAMETER = '_rsc';
const ORIGIN = /^https?:\/\/[^/?#]*/i;
const DOT_SEGMENT = /\/(?:\.|%2e){1,2}(?:\/|$)/i;
const NOT_PLAIN = /[^\w\-./~:@!$&'()*+,;=]|\/\./;

/** Null unless the URL is an absolute http or https one. The fragment is dropped. */
export function parseAddress(url: string): Address | null {
  const [originText, rest] = splitOrigin(url);
  const origin = parseOrigin(originText);
  if (origin === null) return null;
  if (isPlainPath(rest)) return plainAddress(origin, rest);
  const [path, query] = splitAt(splitAt(rest, '#')[0], '?');
  return makeAddress(origin, escapePath(path), escapeQuery(query));
}

/** `scheme://authority`, which is empty for a relative URL, and all that follows it. */
export function splitOrigin(url: string): [string, string] {
  const origin = url.startsWith('/') ? '' : (ORIGIN.exec(url)?.[0] ?? '');
  return [origin, url.slice(origin.length)];
}

/** Most paths need no escaping, decoding or splitting, which is most of the work of a lookup. */
export function isPlainPath(text: string): boolean {
  return text.startsWith('/') && !NOT_PLAIN.test(text);
}

export function plainAddress(origin: Origin, path: string): Address {
  const key = trimSlashes(path.toLowerCase());
  return { origin, path, decodedPath: path, key, query: '', parameters: parseQuery('') };
}

export function makeAddress(origin: Origin, rawPath: string, rawQuery: string): Address {
  const path = hasDotSegment(rawPath) ? new URL(origin.text + rawPath).pathname : rawPath || '/';
  const decodedPath = decode(path);
  const given = parseQuery(rawQuery);
  const parameters = given.filter(({ name }) => name !== ROUTER_PARAMETER);
  const query = parameters.length === given.length ? rawQuery : joinQuery(parameters);
  return { origin, path, decodedPath, key: looseKey(decodedPath), query, parameters };
}

export function looseKey(decodedPath: string): string {
  return trimSlashes(foldCase(decodedPath));
}

export function hasDotSegment(path: string): boolean {
  return DOT_SEGMENT.test(path);
}

export function formatAddress({ origin, path, query }: Address, fragment = ''): string {
  return origin.text + path + (query && `?${query}`) + (fragment && `#${fragment}`);
}

/** Case and trailing slash count. Encoding and the order of parameters do not. */
export function isSameAddress(one: Address, other: Address): boolean {
  return (
    one.decodedPath === other.decodedPath &&
    one.origin.text === other.origin.text &&
    queryKey(one.parameters, true) === queryKey(other.parameters, true)
  );
}
