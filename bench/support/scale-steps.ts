// What bench/scale.ts measures at one size. Each step has a process of its own, as it would in use.
import { openAsBlob } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import path from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { slices } from '@/lib/base/slices';
import type { Context } from '@/lib/changes/context/instance';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { csvRow } from '@/lib/core/formats/common/csv-text';
import { serve } from '@/lib/core/runtime/serve';
import { exportRedirects } from '@/lib/features/export/export-redirects';
import { importFile } from '@/lib/features/import/import-file';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { mixedSample } from './mixed-rules';
import { scatter } from './realistic-rules';
import { requireAnswer } from './report';
import { bytesInUse, inRounds, timeMs } from './rounds';
import { withInstanceIn } from './with-instance';

export type Figures = Record<string, number>;

const MEGABYTE = 2 ** 20;
const SPOT_CHECKS = 5000;
const EDITS = 41;
const MEMORY_SAMPLES = 5;

async function importRules(folder: string, count: number): Promise<Figures> {
  const file = path.join(folder, 'rules.csv');
  await appendFile(file, csvRow(['host', 'match', 'source', 'target']));
  for (const rows of slices(new Array(count).keys())) {
    const lines = rows
      .map(mixedSample)
      .map((rule) => csvRow([rule.host, rule.match, rule.source, rule.target]));
    await appendFile(file, lines.join(''));
  }
  return withInstanceIn(folder, async (context) => {
    const pauses = monitorEventLoopDelay();
    pauses.enable();
    const ms = await timeMs(async () => importFile(context, await openAsBlob(file)));
    const importPause = pauses.max / 1e6;
    requireAllServed(context, count);
    return { import: ms, importPause, importMemory: process.resourceUsage().maxRSS / 1024 };
  });
}

function useRules(folder: string, count: number): Promise<Figures> {
  const begun = performance.now();
  return withInstanceIn(folder, async (context) => {
    const start = performance.now() - begun;
    requireAllServed(context, count);
    return {
      start,
      servingMemory: process.memoryUsage.rss() / MEGABYTE,
      ...(await measureEdits(context, count)),
      export: await timeMs(() => exportRules(context)),
      exportMemory: await exportGrowth(context),
    };
  });
}

export const STEPS = { importRules, useRules, editElsewhere };

function requireServed(context: Context, url: string, location: string): void {
  requireAnswer('Waypost', url, serve(context, { url }, Date.now())?.headers.location, location);
}

function requireAllServed(context: Context, count: number): void {
  requireAnswer('Waypost', 'the count of its rules', context.live.size, count);
  for (let check = 0; check < SPOT_CHECKS; check++) {
    const { url, location } = mixedSample(scatter(check, count));
    requireServed(context, url, location);
  }
}

async function exportRules(context: Context, onRows?: (rows: number) => void): Promise<void> {
  const reader = exportRedirects(context, { format: 'csv' }).body.getReader();
  let lines = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    for (let at = next.value.indexOf(10); at >= 0; at = next.value.indexOf(10, at + 1)) lines += 1;
    onRows?.(lines);
  }
  requireAnswer('The export', 'the count of its rows', lines - 1, context.live.size);
}

/** The most that an export holds on to at a few points on its way, in megabytes. */
async function exportGrowth(context: Context): Promise<number> {
  const before = bytesInUse();
  const samples: number[] = [];
  await exportRules(context, (rows) => {
    if (rows * MEMORY_SAMPLES > context.live.size * (samples.length + 1))
      samples.push(bytesInUse());
  });
  return Math.max(0, Math.max(...samples) - before) / MEGABYTE;
}

/** From the start of a save until a visitor gets the new answer. */
function measureEdits(context: Context, count: number): Promise<Figures> {
  const create = (match: 'exact' | 'prefix', round: number): Promise<number> =>
    timeMs(async () => {
      const [source, target] = [`/news/${match}-${round}`, `/created/${round}`];
      await createRedirect(context, { match, source, target });
      requireServed(context, `https://example.com${source}`, `https://example.com${target}`);
    });
  return inRounds(EDITS, {
    edit: (round) => timeEdit(context, context, scatter(round, count)),
    create: (round) => create('exact', round),
    createPrefix: (round) => create('prefix', round),
  });
}

/** Another instance is told at once, as by NATS. Otherwise the wait for its poll comes on top. */
function timeEdit(editor: Context, server: Context, nearRow: number): Promise<number> {
  // Every hundredth row is an exact rule.
  const row = nearRow - (nearRow % 100);
  const { url } = mixedSample(row);
  const target = `/edited/${editor.live.revision}`;
  return timeMs(async () => {
    await updateRedirect(editor, String(row + 1), { target });
    if (server !== editor) await server.revisionLock.runExclusive(() => catchUp(server));
    requireServed(server, url, new URL(target, url).href);
  });
}

function editElsewhere(folder: string, count: number): Promise<Figures> {
  return withInstanceIn(folder, (editor) =>
    withInstanceIn(folder, (server) =>
      inRounds(EDITS, {
        editElsewhere: (round) => timeEdit(editor, server, scatter(round, count)),
      }),
    ),
  );
}
