import { memoizeText } from '@/lib/base/memoize';
import type { Lessons } from './lessons';
import type { IndexedPage, PageIndex } from './page-index';
import type { PathReading } from './read-path';
import { commonest, share, timesSeen, type Counts } from './tally';
import type { Clues } from './weights';

/** A beginning that redirects have swapped for another, leading from the dead path to a page. */
export interface Rewrite {
  /** How many parts at the end of the path stay. */
  keptParts: number;
  share: number;
}

const REWRITES_TRIED = 20;
const PAGES_TAKEN = 5;

/** Measures how well each page fits the way that addresses like one dead path were redirected. */
export class Precedents {
  readonly rewrites = new Map<IndexedPage, Rewrite>();
  private readonly twins: Counts<IndexedPage> | undefined;
  private readonly namesakes: Counts<IndexedPage> | undefined;
  private readonly siblings: Counts<IndexedPage> | undefined;
  private readonly cousins: Counts<IndexedPage> | undefined;
  private readonly everyone: Counts<IndexedPage> | undefined;
  private readonly siblingSections: Counts<string> | undefined;
  /** What became of each word of the dead path that redirects know. */
  private readonly fates: { word: string; rarity: number; dropped: number; kept: number }[];
  private readonly chanceOfAdding: (word: string) => number;

  constructor(
    private readonly dead: PathReading,
    private readonly pages: PageIndex,
    lessons: Lessons,
  ) {
    const section = dead.trail.findLast((key) => key !== '' && lessons.sections.get(key));
    this.siblings = section ? lessons.pagesBySection.get(section) : undefined;
    this.siblingSections = section ? lessons.sections.get(section) : undefined;
    this.twins = lessons.pagesByAddress.get(dead.key);
    this.namesakes = lessons.pagesByName.get(dead.name.key);
    this.cousins = dead.section.key ? lessons.pagesBySectionName.get(dead.section.key) : undefined;
    this.everyone = lessons.pagesBySection.get('');
    this.fates = dead.words.flatMap((word) => {
      const fate = lessons.wordFates.get(word);
      const [dropped, kept] = [share(fate, 'dropped'), share(fate, 'kept')];
      return fate ? { word, rarity: pages.rarity(word), dropped, kept } : [];
    });
    const additions = dead.words.flatMap((word) => lessons.addedWords.get(word) ?? []);
    this.chanceOfAdding = memoizeText(Infinity, (word) =>
      Math.max(0, ...additions.map((added) => share(added, word))),
    );
    this.findRewrites(lessons);
  }

  /** The pages that redirects point to, however unlike the dead path they look. */
  likelyPages(): IndexedPage[] {
    const led = [this.twins, this.namesakes, this.siblings, this.cousins];
    return [...this.rewrites.keys(), ...led.flatMap((counts) => commonest(counts, PAGES_TAKEN))];
  }

  of(page: IndexedPage): Clues {
    if (!this.everyone) return {};
    const { fates, chanceOfAdding, siblings } = this;
    const isNew = (word: string): boolean => !this.dead.words.includes(word);
    const newInName = page.name.words.filter(isNew);
    const lost = fates.filter(({ word }) => !page.words.includes(word));
    return {
      rewrite: Math.sqrt(this.rewrites.get(page)?.share ?? 0),
      twinLeadsHere: timesSeen(this.twins, page) / (this.twins?.total ?? 1),
      namesakesLeadHere: share(this.namesakes, page),
      siblingsLeadHere: timesSeen(siblings, page) > 1 ? share(siblings, page) : 0,
      cousinsLeadHere: Math.sqrt(share(this.cousins, page)),
      manyLeadHere: Math.log1p(timesSeen(this.everyone, page)),
      strayed: this.shareOfUnvisitedSections(page),
      usuallyAdded: Math.log1p(
        sum(page.words.filter(isNew), (word) => chanceOfAdding(word) * this.pages.rarity(word)),
      ),
      usuallyAddedToName: sum(newInName, chanceOfAdding) / (newInName.length || 1),
      usuallyDropped: Math.log1p(sum(lost, ({ rarity, dropped }) => rarity * dropped)),
      usuallyKept: sum(lost, ({ kept }) => kept ** 2),
      wellTrodden: Math.max(
        0,
        ...fates.map(({ rarity, dropped, kept }) => rarity * (dropped + kept)),
      ),
    };
  }

  private findRewrites(lessons: Lessons): void {
    const { trail, key, parts } = this.dead;
    for (const [depth, oldStart] of trail.entries()) {
      const newStarts = lessons.rewrites.get(oldStart);
      for (const newStart of commonest(newStarts, REWRITES_TRIED)) {
        const rewrite = { keptParts: parts.length - depth, share: share(newStarts, newStart) };
        for (const page of this.pages.at(newStart + key.slice(oldStart.length))) {
          const isBest = rewrite.share > (this.rewrites.get(page)?.share ?? 0);
          if (isBest) this.rewrites.set(page, rewrite);
        }
      }
    }
  }

  private shareOfUnvisitedSections({ trail }: IndexedPage): number {
    const visited = this.siblingSections;
    if (!visited) return 0;
    const unvisited = trail.slice(1, -1).filter((key) => timesSeen(visited, key) === 0);
    const certainty = visited.total / (visited.total + 1);
    return unvisited.length && (certainty * unvisited.length) / (trail.length - 1);
  }
}

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
