import { sameOriginPath } from '@/lib/core/runtime/serve';

const MAX_HOPS = 20;

/** How a Next.js site treats a final slash before its middleware runs. */
export interface SlashPolicy {
  basePath: string;
  addsSlash: boolean;
}

/** Next.js writes these into the bundle from next.config. Null if it leaves slashes alone. */
export function slashPolicy(): SlashPolicy | null {
  if (process.env.__NEXT_MANUAL_TRAILING_SLASH) return null;
  return {
    basePath: process.env.__NEXT_BASE_PATH ?? '',
    addsSlash: Boolean(process.env.__NEXT_TRAILING_SLASH),
  };
}

/**
 * Whether a visitor sent from `start` to `location` would go round in circles, as with `/a` to
 * `/a/` on a site that takes the slash off again. The engine sees only loops among rules.
 */
export function loopsWithSlashRedirect(
  policy: SlashPolicy,
  start: string,
  location: string | undefined,
  locationFrom: (url: string) => string | undefined,
): boolean {
  const seen = new Set([new URL(start).href]);
  while (location !== undefined && sameOriginPath(location, start)) {
    const url = new URL(location);
    url.pathname = afterSlashRedirect(url.pathname, policy);
    url.hash = '';
    if (seen.has(url.href) || seen.size > MAX_HOPS) return true;
    seen.add(url.href);
    location = locationFrom(url.href);
  }
  return false;
}

function afterSlashRedirect(path: string, { basePath, addsSlash }: SlashPolicy): string {
  if (!`${path}/`.startsWith(`${basePath}/`)) return path;
  const bare = path.replace(/\/$/, '');
  if (!addsSlash) return bare || '/';
  if (bare.startsWith(`${basePath}/.well-known`)) return path;
  const name = bare.slice(bare.lastIndexOf('/') + 1);
  if (!name.includes('.')) return `${bare}/`;
  return /.\.\w+$/.test(name) ? bare : path;
}
