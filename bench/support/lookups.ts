import { scatter } from './realistic-rules';

const LOOKUPS_PER_ROUND = 50_000;

/** Visitors do not come in the order of the list. The same in every run. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const placed = items.map((item, at) => ({ item, place: scatter(at, 2 ** 24) }));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** Text as it comes off the wire: in one piece, and shared with no rule. */
export function received(text: string): string {
  return Buffer.from(text).toString();
}

/** The mean time of one lookup, over at least one pass through the requests. */
export function lookupMicroseconds(
  requests: readonly string[],
  ask: (request: string) => unknown,
): number {
  const passes = Math.ceil(LOOKUPS_PER_ROUND / requests.length);
  let characters = 0;
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (const request of requests) characters += String(ask(request)).length;
  }
  const elapsed = performance.now() - start;
  // Using the answers keeps the compiler from leaving the work out.
  if (characters === 0) throw new Error('Nothing was looked up.');
  return (elapsed * 1000) / (passes * requests.length);
}
