import { Buckets } from './buckets';
import type { Rule } from './rule';

const GRAM_LENGTH = 4;
/** The gram of a rule with no literal long enough to have one. Real grams are not negative. */
const NO_GRAM = -1;
/** Up to this many rules, checking each is quicker than reading the URL gram by gram. */
const FEW = 12;

interface Entry {
  rule: Rule;
  literals: readonly string[];
  gram: number;
}

/**
 * Finds the rules whose literal parts all occur in a text. Each rule is filed under one run of
 * four characters (a gram) of its literals, the one with the fewest rules so far.
 */
export class LiteralIndex {
  private readonly entries = new Map<Rule, Entry>();
  private readonly byGram = new Buckets<number, Entry>();

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  rules(): Iterable<Rule> {
    return this.entries.keys();
  }

  add(rule: Rule, literals: readonly string[]): void {
    const entry = { rule, literals, gram: this.rarestGram(literals) };
    this.entries.set(rule, entry);
    this.byGram.add(entry.gram, entry);
  }

  delete(rule: Rule): void {
    const entry = this.entries.get(rule);
    this.entries.delete(rule);
    if (entry) this.byGram.delete(entry.gram, entry);
  }

  collect(text: string, found: Rule[]): void {
    const entries = this.entries.size <= FEW ? this.entries.values() : this.sharingAGram(text);
    for (const { rule, literals } of entries) {
      if (literals.every((literal) => text.includes(literal))) found.push(rule);
    }
  }

  private sharingAGram(text: string): Entry[] {
    const entries: Entry[] = [];
    this.byGram.collect(NO_GRAM, entries);
    const seen = new Set<number>();
    for (let at = 0; at + GRAM_LENGTH <= text.length; at += 1) {
      const gram = gramAt(text, at);
      if (this.byGram.count(gram) === 0 || seen.has(gram)) continue;
      seen.add(gram);
      this.byGram.collect(gram, entries);
    }
    return entries;
  }

  private rarestGram(literals: readonly string[]): number {
    let rarest = NO_GRAM;
    let fewest = Infinity;
    for (const literal of literals) {
      for (let at = 0; at + GRAM_LENGTH <= literal.length; at += 1) {
        const gram = gramAt(literal, at);
        const count = this.byGram.count(gram);
        // The later wins a tie, since paths differ most at their ends.
        if (count <= fewest) [rarest, fewest] = [gram, count];
      }
    }
    return rarest;
  }
}

/** Seven bits of each character make a small integer. A clash only costs one more check. */
function gramAt(text: string, start: number): number {
  let gram = 0;
  for (let at = start; at < start + GRAM_LENGTH; at += 1) {
    gram = (gram << 7) | (text.charCodeAt(at) & 0x7f);
  }
  return gram;
}
