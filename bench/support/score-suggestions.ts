import { createSuggester } from '@/lib/core/ranking/suggester';
import type { Trial } from './moved-sites';
import { createBaseline } from './word-baseline';

export interface Outcome {
  /** Of the first suggestion; 0 if there is none. */
  confidence: number;
  isRight: boolean;
  isAmongThree: boolean;
  /** The right page is not on the site, so any suggestion is wrong. */
  isGone: boolean;
}

export async function runTrial({ pages, known, asked }: Trial): Promise<Outcome[]> {
  const live = new Set(pages);
  const suggester = await createSuggester(
    pages.map((path) => ({ path })),
    known,
    () => undefined,
  );
  return asked.map(({ from, to }) => {
    const candidates = suggester.suggest(from);
    return {
      confidence: candidates[0]?.confidence ?? 0,
      isRight: candidates[0]?.path === to,
      isAmongThree: candidates.some(({ path }) => path === to),
      isGone: !live.has(to),
    };
  });
}

export function percent<Item>(
  items: readonly Item[],
  counts: (item: Item) => boolean,
): number | null {
  if (items.length === 0) return null;
  return Number(((100 * items.filter(counts).length) / items.length).toFixed(1));
}

export function isConfident({ confidence }: Outcome): boolean {
  return confidence >= 0.9;
}

export function percentRight(outcomes: readonly Outcome[]): number | null {
  return percent(outcomes, ({ isRight }) => isRight);
}

export function baselinePercentRight({ pages, asked }: Trial): number | null {
  const baseline = createBaseline(pages);
  return percent(asked, ({ from, to }) => baseline(from) === to);
}
