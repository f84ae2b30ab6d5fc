// The server sets these on every request, replacing any that came with it. Inside Next.js,
// `request.url` names the listening address and the socket is out of reach.
export const URL_HEADER = 'x-waypost-url';
export const IP_HEADER = 'x-waypost-ip';

/** The address as the visitor wrote it. */
export function publicUrl(request: Request): string {
  return request.headers.get(URL_HEADER) ?? request.url;
}

export function visitorIp(request: Request): string | undefined {
  return request.headers.get(IP_HEADER) || undefined;
}
