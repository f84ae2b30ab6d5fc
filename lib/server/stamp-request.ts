import type { IncomingMessage } from 'node:http';
import { IP_HEADER, URL_HEADER } from '@/lib/http/public-address';
import { visitorAddress } from '@/lib/serving/visitor-address';

/**
 * Tells the app where a request was addressed and who sent it, in headers that a visitor cannot
 * forge. False if the request has no usable address.
 */
export function stampRequest(request: IncomingMessage, trustProxy: boolean): boolean {
  const { headers } = request;
  // A client that talks to us as to a proxy puts the host in the request line.
  const [, lineHost, path = request.url] =
    /^https?:\/\/([^/?]*)(\/.*)$/is.exec(request.url ?? '') ?? [];
  headers.host = lineHost ?? headers.host ?? 'localhost';
  const address = visitorAddress(
    {
      header: (name) => headers[name]?.toString(),
      scheme: 'http',
      remoteAddress: request.socket.remoteAddress,
    },
    trustProxy,
  );
  if (!address || !path?.startsWith('/')) return false;

  const [scheme, host] = address.origin.split('://');
  request.url = routable(path);
  headers[URL_HEADER] = address.origin + path;
  headers[IP_HEADER] = address.ip ?? '';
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
