import type { IncomingMessage } from 'node:http';
import { readNodeRequest } from '@/lib/core/runtime/node-request';
import { IP_HEADER, URL_HEADER } from '@/lib/entry/http/public-address';

/**
 * Tells the app where a request was addressed and who sent it, in headers that a visitor cannot
 * forge. False if the request has no usable address.
 */
export function stampRequest(request: IncomingMessage, trustProxy: boolean): boolean {
  const visit = readNodeRequest(request, trustProxy);
  if (!visit) return false;

  const { headers } = request;
  const [scheme, host] = visit.origin.split('://');
  request.url = routable(visit.path);
  headers[URL_HEADER] = visit.url;
  headers[IP_HEADER] = visit.ip ?? '';
  // Next.js and next-auth believe these whoever sent them.
  headers['x-forwarded-host'] = host;
  headers['x-forwarded-proto'] = scheme;
  return true;
}

/**
 * Next.js answers 500 where a route's segment is not UTF-8. With its percent signs escaped, such a
 * path finds nothing instead. Rules are unaffected: they read the address from the header.
 */
function routable(pathAndQuery: string): string {
  return pathAndQuery.replace(/^[^?]*%[^?]*/, (path) => {
    try {
      decodeURIComponent(path);
      return path;
    } catch {
      return path.replaceAll('%', '%25');
    }
  });
}
