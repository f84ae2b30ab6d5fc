// A change is held in memory until it commits. One that outgrew the heap would end the process, and
// with it every redirect, so it is given up before that.
import { constants, PerformanceObserver, type PerformanceEntry } from 'node:perf_hooks';
import { getHeapStatistics } from 'node:v8';
import { WaypostError } from '@/lib/base/errors';

const MEGABYTE = 2 ** 20;
const HEAP_BYTES = roomForLastingObjects();
/** The next full collection comes halfway to the limit, and writing the change needs room too. */
const MAX_HELD_BYTES = HEAP_BYTES * 0.65;
/** Ordinary edits are never refused, however full the heap is. */
const MANY_ITEMS = 5000;

/** Only just after a full collection does the heap's size tell what is really held. */
let lastCollection = { startTime: 0, heldBytes: 0 };

new PerformanceObserver((list) => {
  const full = list.getEntries().findLast(isFullCollection);
  if (full)
    lastCollection = { startTime: full.startTime, heldBytes: getHeapStatistics().used_heap_size };
}).observe({ type: 'gc' });

export class MemoryGuard {
  private readonly start = performance.now();
  private items = 0;
  private refusal: WaypostError | undefined;

  /** Call it for each item that is kept. It throws once the heap is running out. */
  count(): void {
    const { startTime, heldBytes } = lastCollection;
    if (++this.items > MANY_ITEMS && startTime > this.start && heldBytes > MAX_HELD_BYTES) {
      this.refusal ??= tooMuchAtOnce();
    }
    this.requireRoom();
  }

  /** Throws again if it ever did: a caller may have taken that for the fault of a single row. */
  requireRoom(): void {
    if (this.refusal) throw this.refusal;
  }
}

/** V8's own figure includes room for new objects: 48 MB or more, by version and settings. */
function roomForLastingObjects(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const estimate = getHeapStatistics().heap_size_limit - 48 * MEGABYTE;
  return Math.min(Number(given) * MEGABYTE || Infinity, estimate);
}

function tooMuchAtOnce(): WaypostError {
  const megabytes = Math.round(HEAP_BYTES / MEGABYTE);
  return new WaypostError(
    'too_large',
    `This is too much at once for the server's ${megabytes} MB of memory, so nothing was changed. Do it in parts, or start Waypost with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`,
  );
}

function isFullCollection(entry: PerformanceEntry): boolean {
  return (
    (entry as { detail?: { kind?: number } }).detail?.kind === constants.NODE_PERFORMANCE_GC_MAJOR
  );
}
