// npm run bench -- dead-urls [URLS]
// Distinct junk URLs, as visits and as an access log: memory, pauses, and what is left of real URLs.
import { createWriteStream, openAsBlob } from 'node:fs';
import path from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { pipeline } from 'node:stream/promises';
import type { Context } from '@/lib/changes/context/instance';
import { DEFAULT_MATCH_SETTINGS } from '@/lib/core/engine';
import { NotFoundBuffer } from '@/lib/core/runtime/not-found-buffer';
import { importDeadUrls } from '@/lib/features/not-found/import-dead-urls';
import { withInstance } from './support/with-instance';

const URLS = Number(process.argv[2] ?? 1_000_000);
const REAL_EVERY = 4000;

const pathOf = (n: number): string => (n % REAL_EVERY === 0 ? '/real' : `/some/junk/path-${n}`);

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** As during an outage: nothing is taken out until the end. */
function measureBuffer(): void {
  const buffer = new NotFoundBuffer({ settings: DEFAULT_MATCH_SETTINGS });
  const query = `?${'q'.repeat(2000)}`;
  const before = heapMegabytes();
  const start = performance.now();
  for (let n = 0; n < URLS; n++)
    buffer.count({ url: `https://example.com${pathOf(n)}${n % 20 ? '' : query}` }, n);
  const microseconds = ((performance.now() - start) * 1000) / URLS;
  const megabytes = heapMegabytes() - before;
  const sums = buffer.take();
  const hits = sums.find((sum) => sum.path === '/real')?.hits ?? 0;
  console.log(
    `Buffer: ${microseconds.toFixed(1)} µs a 404, ${sums.length} URLs in ${megabytes.toFixed(1)} MB`,
  );
  console.log(`  ${hits} of the real URL's ${Math.ceil(URLS / REAL_EVERY)} hits`);
}

function* logLines(): Generator<string> {
  for (let n = 0; n < URLS; n++) {
    const clock = new Date(n * 50).toISOString().slice(11, 19);
    yield `203.0.113.9 - - [01/Feb/2024:${clock} +0000] "GET ${pathOf(n)} HTTP/1.1" 404 153 "-" "Mozilla/5.0"\n`;
  }
}

async function measureLog(context: Context): Promise<void> {
  const name = path.join(context.config.dataDir, 'access.log');
  await pipeline(logLines, createWriteStream(name));
  const pauses = monitorEventLoopDelay({ resolution: 1 });
  pauses.enable();
  const start = performance.now();
  const { added } = await importDeadUrls(context, await openAsBlob(name), { host: 'example.com' });
  const seconds = (performance.now() - start) / 1000;
  pauses.disable();
  const real = await context.db.notFound.findFirst({ where: { path: '/real' } });
  console.log(
    `Log: ${seconds.toFixed(1)} s, ${added} URLs kept, longest pause ${Math.round(pauses.max / 1e6)} ms`,
  );
  console.log(`  ${real?.hits ?? 0} of the real URL's ${Math.ceil(URLS / REAL_EVERY)} hits`);
}

measureBuffer();
await withInstance(measureLog);
