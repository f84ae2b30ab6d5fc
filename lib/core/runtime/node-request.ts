import type { RedirectRequest } from '@/lib/core/engine';
import { sameOriginPath, type Reply } from './serve';
import { visitorAddress } from './visitor-address';

// Only the shapes of node:http, so that this folder still needs nothing but Web APIs.

export interface NodeRequest {
  url?: string;
  /** Express keeps the whole path here when it mounts a handler below one. */
  originalUrl?: string;
  method?: string;
  headers: Record<string, string | string[] | undefined>;
  socket: { remoteAddress?: string; encrypted?: boolean };
}

export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body?: string): unknown;
}

export interface Visit extends RedirectRequest {
  /** `url` is these two together. */
  origin: string;
  path: string;
}

/** A request of `node:http` as the visitor made it. Null if it has no usable address. */
export function readNodeRequest(request: NodeRequest, trustProxy: boolean): Visit | null {
  const target = request.originalUrl ?? request.url ?? '';
  // A client that talks to us as to a proxy puts the host in the request line.
  const [, lineHost, path = target] = /^https?:\/\/([^/?]*)(\/.*)$/is.exec(target) ?? [];
  const host = lineHost ?? request.headers.host?.toString() ?? 'localhost';
  const header = (name: string): string | null =>
    name === 'host' ? host : (request.headers[name]?.toString() ?? null);

  const { encrypted, remoteAddress } = request.socket;
  const address = visitorAddress(
    { header, scheme: encrypted ? 'https' : 'http', remoteAddress },
    trustProxy,
  );
  if (!address || !path.startsWith('/')) return null;
  const { origin, ip } = address;
  const headers = { get: (name: string) => header(name.toLowerCase()) };
  return { url: origin + path, origin, path, method: request.method, headers, ip };
}

export function sendReply(
  response: NodeResponse,
  { status, headers, body }: Reply,
  { url }: Visit,
): void {
  if (headers.location)
    headers.location = sameOriginPath(headers.location, url) ?? headers.location;
  if (body === null) headers['content-length'] = '0';
  response.writeHead(status, headers);
  response.end(body ?? undefined);
}
