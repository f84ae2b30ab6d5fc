import type { Store } from './hash-map';

/** Values by key. A key with one value, as most have, costs no array. */
export class Buckets<Key, Value extends object> {
  constructor(private readonly buckets: Store<Key, Value | Value[]> = new Map()) {}

  get isEmpty(): boolean {
    return this.buckets.size === 0;
  }

  count(key: Key): number {
    const bucket = this.buckets.get(key);
    return Array.isArray(bucket) ? bucket.length : Number(bucket !== undefined);
  }

  add(key: Key, value: Value): void {
    const bucket = this.buckets.get(key);
    if (Array.isArray(bucket)) bucket.push(value);
    else this.buckets.set(key, bucket === undefined ? value : [bucket, value]);
  }

  delete(key: Key, value: Value): void {
    const bucket = this.buckets.get(key);
    const at = Array.isArray(bucket) ? bucket.indexOf(value) : -1;
    if (Array.isArray(bucket) && at >= 0) bucket.splice(at, 1);
    if (bucket === value || this.count(key) === 0) this.buckets.delete(key);
  }

  /** Appends the key's values to `found`. */
  collect(key: Key, found: Value[]): void {
    const bucket = this.buckets.get(key);
    if (Array.isArray(bucket)) for (const value of bucket) found.push(value);
    else if (bucket !== undefined) found.push(bucket);
  }

  *values(): Generator<Value> {
    for (const bucket of this.buckets.values()) yield* Array.isArray(bucket) ? bucket : [bucket];
  }
}
