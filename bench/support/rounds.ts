export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each measure. They take turns, so that a busy spell falls on all of them alike. */
export async function inRounds<Name extends string>(
  rounds: number,
  measures: Record<Name, (round: number) => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(measures) as Name[];
  const results = names.map((name) => ({ name, values: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, values } of results) values.push(await measures[name](round));
  }
  const medians = results.map(({ name, values }) => [name, median(values)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** What the heap and its buffers hold once the garbage is gone. */
export function bytesInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
