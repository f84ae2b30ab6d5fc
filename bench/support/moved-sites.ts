import { createHash } from 'node:crypto';
import type { KnownMove } from '@/lib/core/ranking/lessons';
import { generatedPages, readLines } from './real-data';

/** A site's pages, the redirects that it has, and dead paths with the page that each should get. */
export interface Trial {
  pages: readonly string[];
  known: readonly KnownMove[];
  asked: readonly KnownMove[];
}

/** A fixed draw from 0 to 255 for a text. Each purpose has its own, so that they are unrelated. */
export function lot(text: string, purpose: 'half' | 'fold' | 'removal' | 'sample'): number {
  const byte = { half: 0, fold: 1, removal: 2, sample: 3 }[purpose];
  return createHash('sha256').update(text).digest().readUInt8(byte);
}

/** Asks for the reported half of the moves, and knows the tuning half. */
export function inHalves(pages: readonly string[], moves: readonly KnownMove[]): Trial {
  const isTuning = ({ from }: KnownMove): boolean => lot(from, 'half') % 2 === 0;
  return { pages, known: moves.filter(isTuning), asked: moves.filter((move) => !isTuning(move)) };
}

export function readMdn(): Trial {
  const moves = readLines('moves/mdn-pairs.tsv').map((line) => {
    const [from = '', to = ''] = line.split('\t');
    return { from, to };
  });
  return inHalves(readLines('moves/mdn-pages.txt'), moves);
}

/** Where a page was before: in another section, under a file name, or a level higher. */
const FORMER_PATHS: ((path: string) => string)[] = [
  (path) => path.replace(/^\/\w+/, '/archive'),
  (path) => `${path.replaceAll('-', '_')}.html`,
  (path) => path.replace(/\/\d{4}\//, '/'),
];

/** Its moves are far more regular than real ones, so it is good for timing but not for scores. */
export function generatedSite(): Trial {
  const pages = generatedPages();
  const moves = pages.flatMap((to, row) => {
    const from = FORMER_PATHS[row % FORMER_PATHS.length]?.(to);
    return from === undefined ? [] : { from, to };
  });
  return inHalves(pages, moves);
}

/** Without a fifth of them, so that some dead paths have no right answer, as real ones often do. */
export function withPagesGone(pages: readonly string[]): string[] {
  return pages.filter((path) => lot(path, 'removal') % 5 !== 0);
}
