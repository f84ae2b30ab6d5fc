// Runs in the browser too.
import { trimSlashes } from '@/lib/base/url-text';

/** As long as a redirect's source may be, so that every page can get one. */
export const MAX_PATH_LENGTH = 2048;

export function findSlugProblem(slug: string): string | null {
  if (/^\.\.?$/.test(slug)) return 'A slug cannot be just dots.';
  if (/\s/.test(slug)) return 'A slug cannot hold a space. Use a hyphen.';
  const character = /[/\\?#%]/.exec(slug)?.[0];
  return character === undefined ? null : `A slug cannot hold "${character}".`;
}

/** `above` is the parent's path, or the site's base path. The home page has an empty slug. */
export function joinPath(above: string, slug: string): string {
  return slug === '' ? above || '/' : `${trimSlashes(above)}/${slug}`;
}

export function isWithin(path: string, basePath: string): boolean {
  return path === basePath || path.startsWith(`${basePath}/`);
}

/** Waypost answers these itself, so it could not serve a page there. */
export function isReservedPath(path: string): boolean {
  return /^\/(?:admin|api\/(?:v1|auth|health)|_next)(?:\/|$)/.test(path);
}

/** How a rule's target names a page or file. */
export function referenceTo({ kind, id }: { kind: string; id: string }): string {
  return `${kind}:${id}`;
}
