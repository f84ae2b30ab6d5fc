/** A term that this many pages have narrows nothing down, and would take longest to look through. */
const COMMON = 1200;

/** Finds the entries that share the most, and the rarest, terms with a search. */
export class TermIndex<Term, Entry> {
  private readonly entries: Entry[] = [];
  private readonly lengths: number[] = [];
  private readonly postings = new Map<Term, number[]>();
  private scores = new Float32Array();

  add(entry: Entry, terms: readonly Term[]): void {
    for (const term of terms) {
      const posting = this.postings.get(term);
      if (posting) posting.push(this.entries.length);
      else this.postings.set(term, [this.entries.length]);
    }
    this.entries.push(entry);
    this.lengths.push(Math.sqrt(terms.length + 2));
  }

  count(term: Term): number {
    return this.postings.get(term)?.length ?? 0;
  }

  /** Near 0 for a term that every entry has, and 1 for one that a single entry has, or none. */
  rarity(term: Term): number {
    const size = this.entries.length + 1;
    return Math.log((size + 1) / (this.count(term) || 1)) / Math.log(size + 1);
  }

  /** Best first. A term given twice counts twice. */
  search(terms: readonly Term[], limit: number): Entry[] {
    if (this.scores.length < this.entries.length) {
      this.scores = new Float32Array(this.entries.length);
    }
    const { scores } = this;
    const found: number[] = [];
    for (const term of terms.toSorted((one, other) => this.count(one) - this.count(other))) {
      const posting = this.postings.get(term) ?? [];
      if (posting.length > COMMON && found.length >= limit) break;
      const rarity = this.rarity(term);
      for (const at of posting) {
        if (scores[at] === 0) found.push(at);
        scores[at] = (scores[at] ?? 0) + rarity;
      }
    }
    return this.takeBest(found, limit);
  }

  /** Also clears the scores for the next search. */
  private takeBest(found: readonly number[], limit: number): Entry[] {
    const best: { at: number; score: number }[] = [];
    let lowest = 0;
    for (const at of found) {
      const score = (this.scores[at] ?? 0) / (this.lengths[at] ?? 1);
      this.scores[at] = 0;
      if (score <= lowest) continue;
      best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { at, score });
      if (best.length > limit) lowest = best.pop()?.score ?? 0;
    }
    return best.flatMap(({ at }) => this.entries[at] ?? []);
  }
}
