import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

/** All of IPv6 that has been given out for the internet. */
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');
/** Prefixes whose last 32 bits are the IPv4 address that is reached: mapped, and NAT64. */
const IPV4_INSIDE = ['::ffff:0:0/96', '64:ff9b::/96'].map((cidr) => ipaddr.IPv6.parseCIDR(cidr));
/** Azure's platform services. The number is a public one, but it leads inside. */
const AZURE_PLATFORM = '168.63.129.16';

/** Whether Waypost may connect to an IP address: it is public, or within one of `allowed`. */
export function mayConnect(text: string, allowed: readonly string[]): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = unwrap(ipaddr.parse(text));
  return isPublic(address) || allowed.some((entry) => holds(parseRange(entry), address));
}

/** The address of a URL whose host is one, and null for a name. */
export function literalAddress({ hostname }: URL): string | null {
  const host = hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) ? host : null;
}

function unwrap(address: Address): Address {
  const isWrapped = IPV4_INSIDE.some((range) => holds(range, address));
  return isWrapped ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

function isPublic(address: Address): boolean {
  if (address.range() !== 'unicast') return false;
  return address.kind() === 'ipv4'
    ? address.toString() !== AZURE_PLATFORM
    : holds(GLOBAL_UNICAST, address);
}

function holds(range: Range | null, address: Address): boolean {
  return range?.[0].kind() === address.kind() && address.match(range);
}

function parseRange(text: string): Range | null {
  const cidr = text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`;
  return ipaddr.isValidCIDR(cidr) ? ipaddr.parseCIDR(cidr) : null;
}
