const EMPTY = -1;
const FIRST_BITS = 3;

/** The part of a Map that the indexes use. */
export interface Store<Key, Value> {
  readonly size: number;
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
  values(): Iterable<Value>;
}

/**
 * A Map for hashes, which are whole numbers of up to 31 bits. Among a million keys a lookup's time
 * goes into waiting for memory. A Map waits about three times, and this once: its keys lie side by
 * side (open addressing with linear probing, at most half full).
 */
export class HashMap<Value> implements Store<number, Value> {
  size = 0;
  private shift = 32 - FIRST_BITS;
  private keys = new Int32Array(2 ** FIRST_BITS).fill(EMPTY);
  private slots = new Array<Value | undefined>(2 ** FIRST_BITS);
  /** For each place, a bit of each key at home there. Small and seldom set, it ends most misses. */
  private hints = new Uint8Array(2 ** FIRST_BITS);

  has(key: number): boolean {
    return this.isHinted(key) && this.keys[this.find(key)] === key;
  }

  get(key: number): Value | undefined {
    return this.isHinted(key) ? this.slots[this.find(key)] : undefined;
  }

  set(key: number, value: Value): void {
    const at = this.find(key);
    if (this.keys[at] === EMPTY) this.size += 1;
    this.keys[at] = key;
    this.slots[at] = value;
    this.hint(key);
    if (this.size * 2 > this.keys.length) this.grow();
  }

  delete(key: number): void {
    const { keys, slots } = this;
    const mask = keys.length - 1;
    let gap = this.find(key);
    if (keys[gap] === EMPTY) return;
    // A search stops at a gap, so each later key whose search passes this one moves into it.
    for (let at = (gap + 1) & mask; keys[at] !== EMPTY; at = (at + 1) & mask) {
      const later = keys[at] ?? EMPTY;
      if (((at - this.home(later)) & mask) < ((at - gap) & mask)) continue;
      keys[gap] = later;
      slots[gap] = slots[at];
      gap = at;
    }
    keys[gap] = EMPTY;
    slots[gap] = undefined;
    this.size -= 1;
    const home = this.home(key);
    this.hints[home] = 0;
    for (let at = home; keys[at] !== EMPTY; at = (at + 1) & mask) this.hint(keys[at] ?? EMPTY);
  }

  values(): Value[] {
    return this.slots.filter((value) => value !== undefined);
  }

  /** Where the key is, or else where it would go. */
  private find(key: number): number {
    const { keys } = this;
    let at = this.home(key);
    while (keys[at] !== key && keys[at] !== EMPTY) at = (at + 1) & (keys.length - 1);
    return at;
  }

  private home(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> this.shift;
  }

  private hint(key: number): void {
    const home = this.home(key);
    this.hints[home] = (this.hints[home] ?? 0) | hintBit(key);
  }

  private isHinted(key: number): boolean {
    return ((this.hints[this.home(key)] ?? 0) & hintBit(key)) !== 0;
  }

  private grow(): void {
    const { keys, slots } = this;
    this.shift -= 1;
    this.keys = new Int32Array(keys.length * 2).fill(EMPTY);
    this.slots = new Array<Value | undefined>(keys.length * 2);
    this.hints = new Uint8Array(keys.length * 2);
    keys.forEach((key, from) => {
      if (key === EMPTY) return;
      const at = this.find(key);
      this.keys[at] = key;
      this.slots[at] = slots[from];
      this.hint(key);
    });
  }
}

function hintBit(key: number): number {
  return 1 << ((key ^ (key >>> 7)) & 7);
}
