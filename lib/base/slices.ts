/** Small enough that handling one slice does not keep a visitor waiting. */
export const SLICE_SIZE = 1000;

export function* slices<Item>(items: Iterable<Item>, size = SLICE_SIZE): Generator<Item[]> {
  let slice: Item[] = [];
  for (const item of items) {
    if (slice.push(item) < size) continue;
    yield slice;
    slice = [];
  }
  if (slice.length > 0) yield slice;
}
