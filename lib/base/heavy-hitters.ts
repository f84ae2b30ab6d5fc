/** Of the capacity: how much is cleared at a time, and how much each merit protects. */
const CLEARED_SHARE = 1 / 4;
const RESERVED_SHARE = 1 / 8;

interface Slot<Item> {
  key: string;
  item: Item;
  standing: number;
}

/**
 * Keeps the most frequent items of an endless stream in bounded room, by the Space-Saving scheme: a
 * newcomer is never refused, and starts at the standing of the last that had to leave. That alone
 * would in time push out whatever has stopped recurring, so the best by each merit stay regardless.
 */
export class HeavyHitters<Item> {
  /** How many items had to leave. */
  dropped = 0;
  private readonly slots = new Map<string, Slot<Item>>();
  private floor = 0;

  constructor(
    private readonly capacity: number,
    private readonly merits: readonly ((item: Item) => number)[],
  ) {}

  get isFull(): boolean {
    return this.slots.size >= this.capacity;
  }

  /** Notes that the key has occurred, and gives its item, which `create` makes if there is none. */
  note(key: string, create: () => Item): Item {
    let slot = this.slots.get(key);
    if (!slot) {
      if (this.isFull) Array.from(this.makeRoom());
      slot = { key: detach(key), item: create(), standing: 0 };
      this.slots.set(slot.key, slot);
    }
    slot.standing = Math.max(slot.standing, this.floor) + 1;
    return slot.item;
  }

  /** In the order of their arrival. */
  items(): Item[] {
    return Array.from(this.slots.values(), ({ item }) => item);
  }

  /** `note` does this in one go. The owner of a large one does it first, and pauses at each yield. */
  *makeRoom(): Generator<void> {
    let others = [...this.slots.values()];
    for (const merit of this.merits) {
      const places = this.capacity * RESERVED_SHARE;
      [, others] = splitBest(others, places, ({ item }) => merit(item));
      yield;
    }
    const [leaving] = splitBest(others, this.capacity * CLEARED_SHARE, (slot) => -slot.standing);
    yield;
    for (const { key, standing } of leaving) {
      this.slots.delete(key);
      this.floor = Math.max(this.floor, standing);
    }
    this.dropped += leaving.length;
  }
}

/** A copy to keep. A piece that was cut from a longer text would hold all of that in memory. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

/** The `count` with the highest scores, the earlier of equals first, and the rest. Both stay in order. */
function splitBest<Item>(
  items: readonly Item[],
  count: number,
  score: (item: Item) => number,
): [best: Item[], rest: Item[]] {
  const bestScores = new Float64Array(items.map(score)).sort().slice(-Math.ceil(count));
  const lowest = bestScores[0] ?? 0;
  let placesAtLowest = bestScores.lastIndexOf(lowest) + 1;
  const best: Item[] = [];
  const rest: Item[] = [];
  for (const item of items) {
    const own = score(item);
    const isBest = own > lowest || (own === lowest && placesAtLowest-- > 0);
    (isBest ? best : rest).push(item);
  }
  return [best, rest];
}
