/** All addresses are held as IPv6, so `::ffff:192.0.2.1` and `192.0.2.1` are one. */
export interface IpRange {
  first: bigint;
  /** How many of the last bits are free. */
  freeBits: bigint;
}

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** Reads an address or a CIDR range. Null if it is neither. */
export function parseIpRange(text: string): IpRange | null {
  const [, address = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const value = parseIp(address);
  const width = address.includes(':') ? 128 : 32;
  const freeBits = BigInt(width - Number(length ?? width));
  if (value === null || freeBits < 0n) return null;
  return { first: (value >> freeBits) << freeBits, freeBits };
}

export function isInRange(ip: string, { first, freeBits }: IpRange): boolean {
  const value = parseIp(ip);
  return value !== null && value >> freeBits === first >> freeBits;
}

function parseIp(text: string): bigint | null {
  const address = IPV4.test(text) ? `::ffff:${text}` : text;
  const url = `http://[${address}]`;
  if (!/^[\da-f:.]+$/i.test(address) || !URL.canParse(url)) return null;
  // The URL parser leaves only hexadecimal groups and at most one `::`.
  const [head = [], tail = []] = new URL(url).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter((group) => group !== ''));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}
