import { memoizeText } from '@/lib/base/memoize';

const MAX_AUTHORITY_LENGTH = 300;

export interface Origin {
  /** As in `https://example.com:8080`. */
  text: string;
  scheme: 'http' | 'https';
  /** With its port, unless that is the scheme's own. */
  host: string;
  hostname: string;
  /** The values of a rule's `host` that serve this origin, in order of precedence. */
  ruleHosts: readonly string[];
  /** The same, where a rule for `example.com` also serves `www.example.com`. */
  ruleHostsWithBare: readonly string[];
}

const parseShortOrigin = memoizeText(2000, (text): Origin | null => {
  if (!/^https?:\/\/[^\s\\]+$/i.test(text) || !URL.canParse(text)) return null;
  const url = new URL(text);
  const scheme = url.protocol === 'https:' ? 'https' : 'http';
  const hostname = url.hostname.replace(/\.$/, '');
  const port = url.port || (scheme === 'https' ? '443' : '80');
  return {
    text: url.origin,
    scheme,
    host: url.port ? `${hostname}:${port}` : hostname,
    hostname,
    ruleHosts: ruleHosts([hostname], port),
    ruleHostsWithBare: ruleHosts([...new Set([hostname, withoutWww(hostname)])], port),
  };
});

/** Reads `scheme://authority`. Null unless it is a valid http or https origin. */
export function parseOrigin(text: string): Origin | null {
  return text.length > MAX_AUTHORITY_LENGTH ? null : parseShortOrigin(text);
}

export function withoutWww(host: string): string {
  return host.startsWith('www.') ? host.slice('www.'.length) : host;
}

/** The values of a rule's `host` that name this host, which `*` does not. */
export function hostsNaming(host: string): readonly string[] {
  return parseOrigin(`https://${host}`)?.ruleHostsWithBare.slice(0, -1) ?? [];
}

function ruleHosts(hostnames: readonly string[], port: string): string[] {
  const labels = hostnames[0]?.split('.') ?? [];
  const wildcards = labels.slice(1).map((_, at) => `*.${labels.slice(at + 1).join('.')}`);
  return [...[...hostnames, ...wildcards].flatMap((name) => [`${name}:${port}`, name]), '*'];
}
