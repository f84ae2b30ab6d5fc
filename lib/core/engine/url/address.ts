import { joinQuery, parseQuery, queryKey, type Parameter } from '@/lib/base/query-string';
import { hashPlainPath, hashText, NOT_PLAIN } from '@/lib/base/text-hash';
import {
  decode,
  escapePath,
  escapeQuery,
  foldCase,
  splitAt,
  trimSlashes,
} from '@/lib/base/url-text';
import { parseOrigin, type Origin } from './origin';

/** A URL, taken apart once for all the rules that look at it. */
export interface Address {
  origin: Origin;
  /** Raw, and starting with a slash. */
  path: string;
  decodedPath: string;
  /** The path at its loosest: decoded, case folded, and without trailing slashes. */
  readonly key: string;
  /** The `hashText` of the key. */
  hash: number;
  /** Raw, without its question mark. */
  query: string;
  parameters: readonly Parameter[];
}

/** Next.js adds it to the requests of its router. It is no part of the page's address. */
const ROUTER_PARAMETER = '_rsc';
const ORIGIN = /^https?:\/\/[^/?#]*/i;
const DOT_SEGMENT = /\/(?:\.|%2e){1,2}(?:\/|$)/i;

/** An address whose path is its own decoded form. An exact rule is found without its key. */
class PlainAddress implements Address {
  readonly decodedPath: string;
  readonly query = '';
  readonly parameters = parseQuery('');
  private knownKey: string | null = null;

  constructor(
    readonly origin: Origin,
    readonly path: string,
    readonly hash: number,
  ) {
    this.decodedPath = path;
  }

  get key(): string {
    return (this.knownKey ??= trimSlashes(this.path.toLowerCase()));
  }
}

/** Null unless the URL is an absolute http or https one. The fragment is dropped. */
export function parseAddress(url: string): Address | null {
  const address = parseAddressLazily(url);
  if (address === null) return null;
  const { origin, path, decodedPath, key, hash, query, parameters } = address;
  return { origin, path, decodedPath, key, hash, query, parameters };
}

/** For the lookup itself. The key may be made only when it is read, so a spread would lose it. */
export function parseAddressLazily(url: string): Address | null {
  const originText = originOf(url);
  const origin = parseOrigin(originText);
  if (origin === null) return null;
  const plain = plainAddress(origin, url, originText.length);
  if (plain !== null) return plain;
  const [path, query] = splitAt(splitAt(url.slice(originText.length), '#')[0], '?');
  return makeAddress(origin, escapePath(path), escapeQuery(query));
}

/** `scheme://authority`, which is empty for a relative URL, and all that follows it. */
export function splitOrigin(url: string): [string, string] {
  const origin = originOf(url);
  return [origin, url.slice(origin.length)];
}

function originOf(url: string): string {
  return url[0] === '/' ? '' : (ORIGIN.exec(url)?.[0] ?? '');
}

/** Null unless the text, from `start` on, is a path that needs no escaping, decoding or splitting. */
export function plainAddress(origin: Origin, text: string, start = 0): Address | null {
  const hash = hashPlainPath(text, start);
  return hash === NOT_PLAIN ? null : new PlainAddress(origin, text.slice(start), hash);
}

export function makeAddress(origin: Origin, rawPath: string, rawQuery: string): Address {
  const path = hasDotSegment(rawPath) ? new URL(origin.text + rawPath).pathname : rawPath || '/';
  const decodedPath = decode(path);
  const given = parseQuery(rawQuery);
  const parameters = given.filter(({ name }) => name !== ROUTER_PARAMETER);
  const query = parameters.length === given.length ? rawQuery : joinQuery(parameters);
  const key = looseKey(decodedPath);
  return { origin, path, decodedPath, key, hash: hashText(key), query, parameters };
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
    one.hash === other.hash &&
    one.decodedPath === other.decodedPath &&
    one.origin.text === other.origin.text &&
    queryKey(one.parameters, true) === queryKey(other.parameters, true)
  );
}
