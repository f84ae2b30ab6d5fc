import { WaypostError } from '@/lib/base/errors';
import { publicUrl } from './public-address';

/** A browser adds the cookie to other sites' requests too, so a change must show where it began. */
export function requireSameOrigin(request: Request): void {
  if (['GET', 'HEAD'].includes(request.method) || isSameOrigin(request)) return;
  throw new WaypostError(
    'forbidden',
    "This request did not come from Waypost's own screens. A program must send an API token.",
  );
}

function isSameOrigin(request: Request): boolean {
  const site = request.headers.get('sec-fetch-site');
  if (site !== null) return site === 'same-origin';
  // Browsers leave that header out on plain HTTP. The scheme is not compared, because a proxy
  // that ends TLS changes it.
  const origin = request.headers.get('origin') ?? '';
  return URL.canParse(origin) && new URL(origin).host === new URL(publicUrl(request)).host;
}
