import { ceilingOf } from './ceiling';
import { Lessons, type KnownMove } from './lessons';
import { PageIndex } from './page-index';
import { reasonFor } from './reasons';
import { weighPages, type Contest } from './weigh-pages';
import { score } from './weights';

export interface SuggestPage {
  path: string;
  title?: string | null;
}

interface Candidate {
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

export interface LearningSuggester extends Suggester {
  /** Replaces the known moves, at the cost of those that differ. One call at a time. */
  relearn(moves: Iterable<KnownMove>, pace: Pace): Promise<void>;
}

type Pace = () => Promise<void> | void;

const MAX_CANDIDATES = 3;
/** Less likely than this, a page is not worth an editor's glance. */
const MIN_CONFIDENCE = 0.1;

export async function createSuggester(
  pages: Iterable<SuggestPage>,
  moves: Iterable<KnownMove>,
  pace: Pace,
): Promise<LearningSuggester> {
  const index = new PageIndex();
  for (const { path, title } of pages) {
    index.add(path, title ?? '');
    await pace();
  }
  const lessons = new Lessons(index);
  await lessons.replace(moves, pace);
  return {
    suggest: (deadPath) => bestOf(weighPages(deadPath, index, lessons)),
    relearn: (newMoves, newPace) => lessons.replace(newMoves, newPace),
  };
}

/** The pages and "none of these" share a chance of 1, each by the exponential of its score. */
function bestOf({ dead, contenders, none }: Contest): Candidate[] {
  const noneScore = score(none);
  const ranked = contenders
    .map((contender) => ({ contender, odds: Math.exp(score(contender.clues) - noneScore) }))
    .sort((one, other) => other.odds - one.odds);
  const total = ranked.reduce((sum, { odds }) => sum + odds, 1);
  return ranked
    .filter(({ odds }) => odds / total >= MIN_CONFIDENCE)
    .flatMap(({ contender, odds }) => {
      const reason = reasonFor(dead, contender);
      const confidence = Math.min(
        Math.round((100 * odds) / total) / 100,
        ceilingOf(dead, contender),
      );
      return reason === null ? [] : { path: contender.page.path, confidence, reason };
    })
    .sort((one, other) => other.confidence - one.confidence)
    .slice(0, MAX_CANDIDATES);
}
