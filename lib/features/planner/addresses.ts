import { queryKey } from '@/lib/base/query-string';
import { parseAddress, placeUrl, readableUrl, splitOrigin, type Address } from '@/lib/core/engine';

/** A stored path on an origin that is known to be valid. */
export function addressOn(origin: string, path: string): Address {
  const [, escaped] = splitOrigin(placeUrl({ host: 'any.invalid', path }));
  const address = parseAddress(origin + escaped);
  if (address === null) throw new Error(`${origin} is not an origin.`);
  return address;
}

export function oldAddress({ oldHost }: { oldHost: string }, path: string): Address {
  return addressOn(`https://${oldHost}`, path);
}

/** The path and query as they are stored and shown. A space at the end would be trimmed away. */
export function pathOf({ path, query }: Pick<Address, 'path' | 'query'>): string {
  return readableUrl(query ? `${path}?${query}` : path).replace(/\s$/, encodeURIComponent);
}

/** Equal for two spellings of one URL on a host. Case and a final slash count. */
export function identityOf({ decodedPath, parameters }: Address): string {
  return parameters.length > 0 ? `${decodedPath}\n${queryKey(parameters, true)}` : decodedPath;
}

/** Equal for the URLs that one rule answers, unless it minds case and slash. */
export function looseIdentityOf({ key, parameters }: Address): string {
  return parameters.length > 0 ? `${key}\n${queryKey(parameters, false)}` : key;
}
