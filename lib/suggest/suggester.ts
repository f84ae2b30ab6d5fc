import { pathKey } from '@/lib/engine/keys';

export interface SuggestPage {
  path: string;
  title?: string | null;
}

/** The paths of an existing redirect. */
export interface KnownMove {
  from: string;
  to: string;
}

export interface Candidate {
  /** Exactly as it was given among the pages. */
  path: string;
  /** The chance, from 0 to 1, that this is the right page. */
  confidence: number;
  reason: string;
}

export interface Suggester {
  /** Up to three pages, best first. The path may be encoded or not, and may have a query. */
  suggest(deadPath: string): Candidate[];
}

export async function createSuggester(
  pages: Iterable<SuggestPage>,
  moves: Iterable<KnownMove>,
  pace: () => Promise<void> | void,
): Promise<Suggester> {
  const byName = new Map<string, string[]>();
  const add = (from: string, to: string): void => {
    const paths = byName.get(nameOf(from)) ?? [];
    if (paths.length < 10 && !paths.includes(to)) byName.set(nameOf(from), [...paths, to]);
  };
  const live = new Set<string>();
  for (const { path } of pages) {
    live.add(path);
    add(path, path);
    await pace();
  }
  for (const { from, to } of moves) {
    if (live.has(to)) add(from, to);
    await pace();
  }
  return {
    suggest(deadPath) {
      const paths = byName.get(nameOf(deadPath)) ?? [];
      const confidence = 0.92 / paths.length;
      return paths.slice(0, 3).map((path) => ({ path, confidence, reason: 'Same name' }));
    },
  };
}

function nameOf(path: string): string {
  const name = pathKey(path).split('/').at(-1) ?? '';
  return name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}]/gu, '');
}
