import { readNodeRequest, type NodeRequest, type Visit } from '@/lib/core/runtime/node-request';

export interface SiteVisit extends Visit {
  /** The host comes from a header that nobody has vouched for. */
  isHostGuessed?: boolean;
}

const INTERNAL_NAME = /^[\w-]+$|\.(?:localhost|internal|svc|cluster\.local)$/i;
const INTERNAL_IPV4 =
  /^(?:(?:0|10|127)\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$/;
const INTERNAL_IPV6 = /^\[(?:::1?\]|f[cd][\da-f]{2}:|fe80:)/i;

/** A request as the visitor made it. Null if it has no usable address. */
export function readVisit(request: NodeRequest, trustProxy: boolean | undefined): SiteVisit | null {
  const direct = readNodeRequest(request, trustProxy ?? false);
  if (trustProxy !== undefined || !direct || !isInternal(direct.origin)) return direct;

  // No visitor types such a host, so a proxy is in front. Anyone can claim an IP address, though.
  const forwarded = { ...(readNodeRequest(request, true) ?? direct), ip: direct.ip };
  if (!isInternal(forwarded.origin)) return { ...forwarded, isHostGuessed: true };
  // The public host is unknown. Taken as secure, the request gives "force HTTPS" no cause to name this one.
  const origin = forwarded.origin.replace(/^http:/, 'https:');
  return { ...forwarded, origin, url: origin + forwarded.path };
}

/** Lets a Fetch API request be read by the same code as one of `node:http`. */
export function asNodeRequest({ url, method, headers }: Request, ip?: string): NodeRequest {
  const { protocol, host, pathname, search } = new URL(url);
  return {
    url: pathname + search,
    method,
    headers: { host, ...Object.fromEntries(headers) },
    socket: { encrypted: protocol === 'https:', remoteAddress: ip },
  };
}

function isInternal(origin: string): boolean {
  const { hostname } = new URL(origin);
  return [INTERNAL_NAME, INTERNAL_IPV4, INTERNAL_IPV6].some((kind) => kind.test(hostname));
}
