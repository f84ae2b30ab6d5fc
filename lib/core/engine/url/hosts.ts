// The one way to compare hosts. A host without a port stands for all of its ports, and with
// `serveWww` for its `www.` twin: in a rule, a site and the settings alike.
import { parseOrigin, type Origin } from './origin';

interface HostSettings {
  serveWww: boolean;
}

const PORT = /:\d+$/;

/** The values of a rule's `host` that serve the address, in order of precedence. */
export function hostsServing(
  { origin }: { origin: Origin },
  { serveWww }: HostSettings,
): readonly string[] {
  return serveWww ? origin.ruleHostsWithBare : origin.ruleHosts;
}

/** Whether requests to `host` are answered by a rule or site that has this as its host. */
export function servesHost(pattern: string, host: string, settings: HostSettings): boolean {
  if (pattern === host || pattern === '*') return true;
  const origin = parseOrigin(`https://${host.replace(/^\*\./, 'any.')}`);
  return origin !== null && hostsServing({ origin }, settings).includes(pattern);
}

/** `host`, on the pattern's port if it names none, where the pattern serves that. Otherwise null. */
export function hostUnder(pattern: string, host: string, settings: HostSettings): string | null {
  const onPort = PORT.test(host) ? host : host + (PORT.exec(pattern)?.[0] ?? '');
  return servesHost(pattern, onPort, settings) ? onPort : null;
}

/** Whether some request is served by both. */
export function hostsOverlap(one: string, other: string, settings: HostSettings): boolean {
  return hostUnder(one, other, settings) !== null || hostUnder(other, one, settings) !== null;
}

/** The forms of a site's host that the pattern serves: its own, then its `www.` twin. */
export function siteHostsUnder(pattern: string, host: string, settings: HostSettings): string[] {
  const hasTwin =
    settings.serveWww && !host.startsWith('www.') && parseOrigin(`https://www.${host}`);
  return (hasTwin ? [host, `www.${host}`] : [host]).flatMap(
    (each) => hostUnder(pattern, each, settings) ?? [],
  );
}
