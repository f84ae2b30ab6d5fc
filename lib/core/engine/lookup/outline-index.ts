import { Buckets } from '@/lib/base/buckets';
import { HashMap } from '@/lib/base/hash-map';
import { Tally } from '@/lib/base/tally';
import { combineHashes, hashText } from '@/lib/base/text-hash';
import { decode, foldCase } from '@/lib/base/url-text';
import type { Rule } from '../rule/rule';
import type { Address } from '../url/address';
import { outlineOf } from './outline';

const ROOT = 0;
/** Real segments and grams are not negative. */
const ANY_SEGMENT = -1;
const NO_GRAM = -2;
const GRAM_LENGTH = 4;

interface Entry {
  rule: Rule;
  /** The path, or the path and the query, holds each of these. */
  literals: readonly string[];
  /** The nodes on the way from the root, and the last of them. */
  way: readonly number[];
  node: number;
  gram: number;
}

/**
 * The rules of one host that are not exact. Each hangs in a tree at the end of the path segments
 * that are certain for it, so an unanchored expression hangs at the root. There it is filed under
 * one run of four characters (a gram) of its literal text. A node is no more than the hash of the
 * way to it, so a lookup reads a few small tables and no rule but its candidates.
 */
export class OutlineIndex {
  private readonly entries = new Map<Rule, Entry>();
  private readonly byNodeAndGram = new Buckets<number, Entry>(new HashMap());
  /** Apart by depth: in one table, a path made of clashes could lead round and round the tree. */
  private readonly nodesByDepth: Tally<number>[] = [];
  private readonly nodesWithGrams = new Tally<number>(new HashMap());
  private readonly grams = new Tally<number>(new HashMap());
  private readonly queryRules = new Map<number, Set<Rule>>();

  add(rule: Rule): void {
    const entry = this.entryOf(rule);
    const { node, gram } = entry;
    this.entries.set(rule, entry);
    this.byNodeAndGram.add(combineHashes(node, gram), entry);
    this.count(entry, 1);
    if (rule.matchQuery)
      this.queryRules.set(node, (this.queryRules.get(node) ?? new Set()).add(rule));
  }

  delete(rule: Rule): void {
    const entry = this.entries.get(rule);
    if (!entry) return;
    const { node, gram } = entry;
    this.entries.delete(rule);
    this.byNodeAndGram.delete(combineHashes(node, gram), entry);
    this.count(entry, -1);
    const withQuery = this.queryRules.get(node);
    if (withQuery?.delete(rule) && withQuery.size === 0) this.queryRules.delete(node);
  }

  collect(address: Address, found: Rule[]): void {
    if (this.entries.size === 0) return;
    const { key, query } = address;
    const text = query === '' ? key : `${key}?${foldCase(decode(query))}`;
    const entries: Entry[] = [];
    const withGrams: number[] = [];
    for (const node of this.nodesAlong(key)) {
      this.byNodeAndGram.collect(combineHashes(node, NO_GRAM), entries);
      if (this.nodesWithGrams.has(node)) withGrams.push(node);
    }
    if (withGrams.length > 0) this.collectByGram(text, withGrams, entries);
    for (const { rule, literals } of entries) {
      if (literals.every((literal) => text.includes(literal))) found.push(rule);
    }
  }

  /** The deepest first. */
  *queryRulesAt({ key }: Address): Generator<Rule> {
    for (const node of this.nodesAlong(key).reverse()) yield* this.queryRules.get(node) ?? [];
  }

  /** `slash` is the position in the path of the slash before the next segment. */
  private nodesAlong(
    path: string,
    node = ROOT,
    depth = 0,
    slash = 0,
    found: number[] = [],
  ): number[] {
    found.push(node);
    const below = this.nodesByDepth[depth];
    if (below === undefined || slash >= path.length) return found;
    const next = path.indexOf('/', slash + 1);
    const end = next < 0 ? path.length : next;
    const named = combineHashes(node, hashText(path, slash + 1, end));
    const any = combineHashes(node, ANY_SEGMENT);
    if (below.has(named)) this.nodesAlong(path, named, depth + 1, end, found);
    if (below.has(any)) this.nodesAlong(path, any, depth + 1, end, found);
    return found;
  }

  private collectByGram(text: string, nodes: readonly number[], entries: Entry[]): void {
    let seen: Set<number> | undefined;
    for (let at = 0, gram = 0; at < text.length; at += 1) {
      gram = nextGram(gram, text.charCodeAt(at));
      if (!this.grams.has(gram)) continue;
      for (const node of nodes) {
        const key = combineHashes(node, gram);
        if (this.byNodeAndGram.count(key) === 0 || seen?.has(key)) continue;
        (seen ??= new Set()).add(key);
        this.byNodeAndGram.collect(key, entries);
      }
    }
  }

  private count({ way, node, gram }: Entry, amount: number): void {
    for (const [depth, step] of way.entries()) {
      (this.nodesByDepth[depth] ??= new Tally<number>(new HashMap())).add(step, amount);
    }
    if (gram === NO_GRAM) return;
    this.nodesWithGrams.add(node, amount);
    this.grams.add(gram, amount);
  }

  private entryOf(rule: Rule): Entry {
    const { segments, inPath, inUrl } = outlineOf(rule);
    let node = ROOT;
    const way = segments.map(
      (segment) => (node = combineHashes(node, segment === null ? ANY_SEGMENT : hashText(segment))),
    );
    // What the way through the tree has proved already would not tell this rule from its neighbours.
    const proved = segments.map((text) => (text === null ? '\0' : `/${text}`)).join('');
    const lastProved = proved.slice(proved.lastIndexOf('\0') + 1);
    const literals = [...inPath, ...inUrl]
      .filter((literal) => !proved.includes(literal))
      .map((literal) =>
        literal.startsWith(lastProved) ? literal.slice(lastProved.length) : literal,
      );
    return { rule, literals, way, node, gram: this.rarestGram(node, literals) };
  }

  /** The one with the fewest rules at this node so far. */
  private rarestGram(node: number, literals: readonly string[]): number {
    let rarest = NO_GRAM;
    let fewest = Infinity;
    for (const literal of literals) {
      for (let at = 0, gram = 0; at < literal.length; at += 1) {
        gram = nextGram(gram, literal.charCodeAt(at));
        if (at < GRAM_LENGTH - 1) continue;
        const count = this.byNodeAndGram.count(combineHashes(node, gram));
        // The later wins a tie, since paths differ most at their ends.
        if (count <= fewest) [rarest, fewest] = [gram, count];
      }
    }
    return rarest;
  }
}

/** Seven bits of each of the last four characters. A clash only costs one more check. */
function nextGram(gram: number, code: number): number {
  return ((gram << 7) | (code & 0x7f)) & 0xfffffff;
}
