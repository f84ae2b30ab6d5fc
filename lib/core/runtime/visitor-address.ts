import { memoizeText } from '@/lib/base/memoize';

export interface Connection {
  header(name: string): string | null | undefined;
  scheme: 'http' | 'https';
  remoteAddress?: string;
}

export interface VisitorAddress {
  /** Scheme, host and port as the visitor wrote them. */
  origin: string;
  ip: string | undefined;
}

const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** No DNS name is longer, with its port. */
const MAX_HOST_LENGTH = 260;

const originsByHost = (scheme: string): ((host: string) => string | null) =>
  memoizeText(1000, (host) => {
    const url = `${scheme}://${host}`;
    return HOST.test(host) && URL.canParse(url) ? new URL(url).origin : null;
  });
const ORIGIN_OF = { http: originsByHost('http'), https: originsByHost('https') };

/** Where a request was addressed and who sent it. Null if it names no usable host. */
export function visitorAddress(connection: Connection, trustProxy: boolean): VisitorAddress | null {
  const forwarded = (name: string): string[] => {
    const value = trustProxy ? connection.header(`x-forwarded-${name}`) : null;
    return value ? value.split(',').map((part) => part.trim()) : [];
  };
  // Each proxy appends. The first host and scheme are the visitor's own, but of the addresses
  // only the last is sure not to have been made up by the visitor.
  const host = forwarded('host')[0] || connection.header('host');
  const proto = forwarded('proto')[0]?.toLowerCase();
  const scheme = proto === 'http' || proto === 'https' ? proto : connection.scheme;
  const ip = forwarded('for').at(-1) || connection.remoteAddress;
  const origin = host && host.length <= MAX_HOST_LENGTH ? ORIGIN_OF[scheme](host) : null;
  return origin === null ? null : { origin, ip };
}
