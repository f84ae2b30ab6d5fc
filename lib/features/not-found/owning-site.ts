import { parseAddress, servesHost, sourceKey, type Place } from '@/lib/core/engine';
import type { Site } from '@/lib/core/model/content-schema';
import { isWithin } from '@/lib/core/model/page-paths';
import { urlOf } from './coverage';

/**
 * The site whose pages may stand in for a dead URL: the one on the nearest host (its own, then
 * without its port, then its twin with or without `www.`) with the longest base path around it.
 */
export function owningSite(sites: readonly Site[], place: Place): Site | null {
  const address = parseAddress(urlOf(place));
  if (!address) return null;
  const { host } = address.origin;
  const around = sites
    .filter(({ basePath }) => isWithin(address.key, sourceKey(basePath)))
    .sort((a, b) => b.host.length - a.host.length || b.basePath.length - a.basePath.length);
  const serving = (name: string, serveWww: boolean): Site | undefined =>
    around.find((site) => servesHost(site.host, name, { serveWww }));
  return serving(host, false) ?? serving(host, true) ?? serving(`www.${host}`, false) ?? null;
}
