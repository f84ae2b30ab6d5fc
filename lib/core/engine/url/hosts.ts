// The one way to compare hosts. A host without a port stands for all of its ports, and with
// `serveWww` for its `www.` twin: in a rule, a site and the settings alike.
import { parseOrigin } from './origin';

interface HostSettings {
  serveWww: boolean;
}

const PORT = /:\d+$/;

/** Whether requests to `host` are answered by a rule or site that has this as its host. */
export function servesHost(pattern: string, host: string, { serveWww }: HostSettings): boolean {
  if (pattern === host || pattern === '*') return true;
  const origin = parseOrigin(`https://${host.replace(/^\*\./, 'any.')}`);
  return (serveWww ? origin?.ruleHostsWithBare : origin?.ruleHosts)?.includes(pattern) ?? false;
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
