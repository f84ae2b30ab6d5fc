import { createPace } from '@/lib/base/pace';
import { decode } from '@/lib/base/url-text';
import { looseKey } from '@/lib/core/engine/analysis';
import type { PlannedUrl } from './exact-rules';
import { isOutside } from './new-url-queries';

/** Fewer URLs than this are no section. */
export const MIN_MOVED = 3;

/** Old URLs whose targets differ from them only in how the path starts. */
export interface SectionMove {
  /** Without a final slash, so the whole site is empty. */
  from: string;
  to: string;
  /** `from` as addresses are compared. */
  key: string;
  members: PlannedUrl[];
}

/** Every move that enough URLs share: the largest first, and of equal ones the narrowest. */
export async function findSectionMoves(urls: readonly PlannedUrl[]): Promise<SectionMove[]> {
  const moves = new Map<string, SectionMove>();
  const pace = createPace();
  for (const url of urls) {
    await pace();
    const { row, goal, isPlain } = url;
    if (!isPlain || goal === null || goal === 'gone' || isOutside(goal)) continue;
    if (`${row.path}${goal.path}`.includes('?')) continue;
    for (const [from, to] of prefixPairs(row.path, goal.path)) {
      const name = `${from}\n${to}`;
      const move = moves.get(name) ?? { from, to, key: looseKey(decode(from)), members: [] };
      move.members.push(url);
      moves.set(name, move);
    }
  }
  return [...moves.values()]
    .filter(({ members }) => members.length >= MIN_MOVED)
    .sort((a, b) => b.members.length - a.members.length || b.from.length - a.from.length);
}

/** The key of a path and of each folder above it, down to the empty root. */
export function* foldersOf(key: string): Generator<string> {
  for (let end = key.length; end > 0; end = key.lastIndexOf('/', end - 1)) yield key.slice(0, end);
  yield '';
}

/** `/a/x/y` and `/b/x/y` give themselves, then `/a/x` and `/b/x`, then `/a` and `/b`. */
function* prefixPairs(oldPath: string, newPath: string): Generator<[string, string]> {
  const from = oldPath.split('/');
  const to = newPath.split('/');
  do {
    const endsInSlash = [from, to].some(
      (segments) => segments.length > 1 && segments.at(-1) === '',
    );
    if (!endsInSlash) yield [from.join('/'), to.join('/')];
  } while (from.length > 1 && to.length > 1 && from.pop() === to.pop());
}
