import type { MatchSettings } from '@/lib/core/engine';
import type { ServingHooks } from '@/lib/core/runtime/hooks';

export interface WaypostOptions {
  /** Waypost's address, as in `https://redirects.example.com`. Default: `WAYPOST_URL`. */
  server?: string;
  /** A token with the role Serving. Default: `WAYPOST_API_TOKEN`. */
  token?: string;
  /** The JSON of `GET /api/v1/feed`. It is served until the server has answered. */
  snapshot?: object;
  /**
   * Whether to believe `X-Forwarded-Host`, `-Proto` and `-For`. Default: `WAYPOST_TRUST_PROXY`.
   * If neither is set, the first two are believed where `Host` is an internal name.
   */
  trustProxy?: boolean;
  /** What to do with path targets. Default: `add` if next.config says so, else the server's setting. */
  trailingSlash?: MatchSettings['trailingSlash'];
  /** How often to ask for changes. Default: 1000. */
  refreshMs?: number;
  /** How long a request may wait for the rules, at a cold start or after idleness. Default: 1500. */
  maxWaitMs?: number;
  /** How long hits are gathered before they are reported. Default: 2000. */
  reportMs?: number;
  hooks?: ServingHooks;
  /** Told of each trouble once, however long it lasts. Default: the console. */
  onError?(error: Error): void;
}

type Defaulted = 'server' | 'token' | 'refreshMs' | 'maxWaitMs' | 'reportMs';
export type FullOptions = WaypostOptions & Required<Pick<WaypostOptions, Defaulted>>;

export function withDefaults(options: WaypostOptions): FullOptions {
  const { server, token, trustProxy, nextAddsSlash } = readEnvironment();
  return {
    ...options,
    server: options.server ?? server ?? '',
    token: options.token ?? token ?? '',
    trustProxy: options.trustProxy ?? trustProxy,
    trailingSlash: options.trailingSlash ?? (nextAddsSlash ? 'add' : undefined),
    refreshMs: options.refreshMs ?? 1000,
    maxWaitMs: options.maxWaitMs ?? 1500,
    reportMs: options.reportMs ?? 2000,
  };
}

/** What keeps these options from reaching a server, if anything does. */
export function connectionProblem({ server, token }: FullOptions): string | null {
  if (!/^https?:\/\/./i.test(server)) {
    return 'Set WAYPOST_URL, or the option "server", to an address such as https://redirects.example.com.';
  }
  return token ? null : 'Set WAYPOST_API_TOKEN, or the option "token", to a serving token.';
}

interface Environment {
  server?: string;
  token?: string;
  trustProxy?: boolean;
  nextAddsSlash?: boolean;
}

/** Each variable is spelt out, because bundlers look for them in the text. */
function readEnvironment(): Environment {
  if (typeof process === 'undefined') return {};
  const trust = process.env.WAYPOST_TRUST_PROXY;
  return {
    server: process.env.WAYPOST_URL,
    token: process.env.WAYPOST_API_TOKEN,
    trustProxy: trust ? /^(?:1|true|yes|on|y|enabled)$/i.test(trust) : undefined,
    nextAddsSlash: Boolean(process.env.__NEXT_TRAILING_SLASH),
  };
}
