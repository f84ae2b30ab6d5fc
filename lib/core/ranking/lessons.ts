import type { IndexedPage, PageIndex } from './page-index';
import { countSharedEnd, type PathReading } from './read-path';

/** The paths of an existing redirect. */
export interface KnownMove {
  from: string;
  to: string;
}

import { Tally } from './tally';

/** What a site's redirects teach, as counts, so that one can be added or taken back alone. */
export class Lessons {
  /** The pages that one old address leads to, however it is written. */
  readonly pagesByAddress = new Tally<IndexedPage>();
  /** The same for old addresses of one name. */
  readonly pagesByName = new Tally<IndexedPage>();
  /** The same for an old section and all that was below it. */
  readonly pagesBySection = new Tally<IndexedPage>();
  /** The same for sections of one name, wherever they were. */
  readonly pagesBySectionName = new Tally<IndexedPage>();
  /** The new sections that an old section's addresses lead into. */
  readonly sections = new Tally<string>();
  /** The new beginnings of paths whose end stayed, by their old beginning. */
  readonly rewrites = new Tally<string>();
  /** The words that came into a path, by each word of the old one. */
  readonly addedWords = new Tally<string>();
  /** Whether the words of an old path are in the new one. */
  readonly wordFates = new Tally<'kept' | 'dropped'>();
  /** The target of each source that has been counted. */
  private readonly learned = new Map<string, string>();

  constructor(private readonly pages: PageIndex) {}

  async replace(moves: Iterable<KnownMove>, pace: () => Promise<void> | void): Promise<void> {
    const wanted = new Map<string, string>();
    for (const { from, to } of moves) wanted.set(from, to);
    for (const [from, to] of this.learned) {
      if (wanted.get(from) === to) continue;
      this.count({ from, to }, -1);
      this.learned.delete(from);
      await pace();
    }
    for (const [from, to] of wanted) {
      if (this.learned.has(from)) continue;
      this.count({ from, to }, 1);
      this.learned.set(from, to);
      await pace();
    }
  }

  /** A redirect that ends on no live page is a poor example, and is passed over. */
  private count(move: KnownMove, step: 1 | -1): void {
    const to = this.pages.find(move.to);
    if (!to) return;
    const from = this.pages.read(move.from);
    this.countPlaces(from, to, step);
    this.countWords(from, to, step);
  }

  private countPlaces(from: PathReading, to: IndexedPage, step: 1 | -1): void {
    const newSections = to.trail.slice(1);
    this.pagesByAddress.count(from.key, [to], step);
    this.pagesByName.count(from.name.key, [to], step);
    this.pagesBySectionName.count(from.section.key, [to], step);
    this.pagesBySectionName.count(from.name.key, [to], step);
    const keptParts = countSharedEnd(from, to);
    from.trail.forEach((section, depth) => {
      this.pagesBySection.count(section, [to], step);
      this.sections.count(section, newSections, step);
      const rest = from.parts.length - depth;
      const rewrite = rest <= keptParts ? to.trail.at(-1 - rest) : undefined;
      if (rewrite !== undefined) this.rewrites.count(section, [rewrite], step);
    });
  }

  private countWords(from: PathReading, to: IndexedPage, step: 1 | -1): void {
    const added = to.words.filter((word) => !from.words.includes(word));
    for (const word of from.words) {
      this.addedWords.count(word, added, step);
      this.wordFates.count(word, [to.words.includes(word) ? 'kept' : 'dropped'], step);
    }
  }
}
