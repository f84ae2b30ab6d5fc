export interface DayOfHits {
  day: string;
  people: number;
  crawlers: number;
}

/** Some or all of a rule's statistics. */
export interface RuleHits {
  ruleId: string;
  hits: number;
  lastHitAt: string | null;
  days: DayOfHits[];
}
