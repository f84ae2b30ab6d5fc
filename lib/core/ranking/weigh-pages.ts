import type { Lessons } from './lessons';
import { Likeness } from './likeness';
import type { IndexedPage, PageIndex } from './page-index';
import { Precedents, type Rewrite } from './precedents';
import type { PathReading } from './read-path';
import type { Clues } from './weights';

export interface Contender {
  page: IndexedPage;
  clues: Clues;
  rewrite: Rewrite | undefined;
}

export interface Contest {
  dead: PathReading;
  contenders: Contender[];
  /** The clues for the outcome that none of them is right. */
  none: Clues;
}

/** Picks the few dozen pages that a dead path may mean, and measures the clues for each. */
export function weighPages(deadPath: string, pages: PageIndex, lessons: Lessons): Contest {
  const dead = pages.read(deadPath);
  const likeness = new Likeness(dead, pages);
  const precedents = new Precedents(dead, pages, lessons);
  const contenders = [...new Set([...pages.like(dead), ...precedents.likelyPages()])].map(
    (page) => ({
      page,
      clues: Object.assign(likeness.of(page), precedents.of(page)),
      rewrite: precedents.rewrites.get(page),
    }),
  );
  return { dead, contenders, none: { none: 1, siteSize: Math.log10(pages.size + 1) } };
}
