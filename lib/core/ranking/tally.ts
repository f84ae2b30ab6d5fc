/** How often each outcome was seen. */
export interface Counts<Outcome> {
  total: number;
  byOutcome: Map<Outcome, number>;
}

/** Where a clue has led to more places than this, it points to none. */
const MAX_OUTCOMES_READ = 400;

/** Counts where each clue has led. */
export class Tally<Outcome> {
  private readonly byClue = new Map<string, Counts<Outcome>>();

  /** One sighting of a clue with its outcomes. A step of -1 takes it back. */
  count(clue: string, outcomes: readonly Outcome[], step: 1 | -1): void {
    const counts = this.byClue.get(clue) ?? { total: 0, byOutcome: new Map<Outcome, number>() };
    counts.total += step;
    for (const outcome of outcomes) {
      const times = (counts.byOutcome.get(outcome) ?? 0) + step;
      if (times > 0) counts.byOutcome.set(outcome, times);
      else counts.byOutcome.delete(outcome);
    }
    if (counts.total > 0) this.byClue.set(clue, counts);
    else this.byClue.delete(clue);
  }

  get(clue: string): Counts<Outcome> | undefined {
    return this.byClue.get(clue);
  }
}

export function timesSeen<Outcome>(counts: Counts<Outcome> | undefined, outcome: Outcome): number {
  return counts?.byOutcome.get(outcome) ?? 0;
}

/** From 0 to 1, and cautious: one of one is a half, nine of nine is 0.9. */
export function share<Outcome>(counts: Counts<Outcome> | undefined, outcome: Outcome): number {
  return counts ? timesSeen(counts, outcome) / (counts.total + 1) : 0;
}

export function commonest<Outcome>(counts: Counts<Outcome> | undefined, limit: number): Outcome[] {
  const seen: [Outcome, number][] = [];
  for (const entry of counts?.byOutcome ?? []) {
    if (seen.push(entry) === MAX_OUTCOMES_READ) break;
  }
  return seen
    .sort(([, one], [, other]) => other - one)
    .slice(0, limit)
    .map(([outcome]) => outcome);
}
