import type { Store } from './hash-map';

/** Counts by key, and forgets a key that is back at zero. */
export class Tally<Key = string> {
  constructor(private readonly counts: Store<Key, number> = new Map()) {}

  has(key: Key): boolean {
    return this.counts.has(key);
  }

  count(key: Key): number {
    return this.counts.get(key) ?? 0;
  }

  add(key: Key, amount: number): void {
    const count = this.count(key) + amount;
    if (count === 0) this.counts.delete(key);
    else this.counts.set(key, count);
  }
}
