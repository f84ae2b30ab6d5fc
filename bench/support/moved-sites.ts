import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { KnownMove } from '@/lib/core/ranking/lessons';

export const DATA = '../shared/data';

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

function readLines(name: string): string[] {
  return readFileSync(`${DATA}/${name}`, 'utf8').split(/\r?\n/).filter(Boolean);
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

/** Without a fifth of them, so that some dead paths have no right answer, as real ones often do. */
export function withPagesGone(pages: readonly string[]): string[] {
  return pages.filter((path) => lot(path, 'removal') % 5 !== 0);
}
