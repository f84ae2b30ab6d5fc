import { DAY_MS } from '@/lib/base/durations';

/** One rule's hits within one UTC day. */
export interface HitSum {
  ruleId: string;
  people: number;
  crawlers: number;
  /** Milliseconds since 1970; it also says which day this is. */
  lastHitAt: number;
}

/** Sums hits in memory until its owner takes them away to store. */
export class HitBuffer {
  private days = new Map<number, Map<string, HitSum>>();

  count(ruleId: string, now: number, isCrawler: boolean): void {
    const sum = this.sumFor(ruleId, now);
    if (isCrawler) sum.crawlers += 1;
    else sum.people += 1;
  }

  take(): HitSum[] {
    const sums = [...this.days.values()].flatMap((rules) => [...rules.values()]);
    this.days = new Map();
    return sums;
  }

  /** Takes back sums that could not be stored. */
  add(sums: readonly HitSum[]): void {
    for (const { ruleId, people, crawlers, lastHitAt } of sums) {
      const sum = this.sumFor(ruleId, lastHitAt);
      sum.people += people;
      sum.crawlers += crawlers;
    }
  }

  private sumFor(ruleId: string, time: number): HitSum {
    const day = Math.floor(time / DAY_MS);
    let rules = this.days.get(day);
    if (!rules) this.days.set(day, (rules = new Map()));
    let sum = rules.get(ruleId);
    if (!sum) rules.set(ruleId, (sum = { ruleId, people: 0, crawlers: 0, lastHitAt: time }));
    sum.lastHitAt = Math.max(sum.lastHitAt, time);
    return sum;
  }
}
