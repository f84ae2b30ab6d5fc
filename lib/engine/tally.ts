/** Counts by key, and forgets a key that is back at zero. */
export class Tally {
  private readonly counts = new Map<string, number>();

  count(key: string): number {
    return this.counts.get(key) ?? 0;
  }

  add(key: string, amount: number): void {
    const count = this.count(key) + amount;
    if (count === 0) this.counts.delete(key);
    else this.counts.set(key, count);
  }
}
