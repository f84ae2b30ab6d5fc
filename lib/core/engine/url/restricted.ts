import { memoizeText } from '@/lib/base/memoize';
import { decode, foldCase, trimSlashes } from '@/lib/base/url-text';

const globParts = memoizeText(1000, (glob) =>
  trimSlashes(foldCase(decode(/^[/*]/.test(glob) ? glob : `/${glob}`))).split('*'),
);

/** Whether a path, at its loosest, fits one of the globs. `*` is any text, slashes included. */
export function isRestrictedKey(key: string, globs: readonly string[]): boolean {
  return globs.some((glob) => fits(key, globParts(glob)) || fits(`${key}/`, globParts(glob)));
}

/** `parts` is a glob split at its stars. Each is looked for once, so nothing backtracks. */
export function fits(text: string, parts: readonly string[]): boolean {
  const first = parts[0] ?? '';
  if (parts.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    const at = text.indexOf(part, position);
    if (at < 0) return false;
    position = at + part.length;
  }
  return text.slice(position).endsWith(parts.at(-1) ?? '');
}
