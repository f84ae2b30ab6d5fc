// npm run bench -- import [ROWS]
// A CSV imported, checked and live, against Prisma's createMany alone for the same rows.
import { openAsBlob } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { slices } from '@/lib/base/slices';
import type { Context } from '@/lib/changes/context/instance';
import { serve } from '@/lib/core/runtime/serve';
import { importFile } from '@/lib/features/import/import-file';
import { withInstance } from './support/with-instance';

const ROWS = Number(process.argv[2] ?? 100_000);

const sourceOf = (row: number): string => `/archive/${row % 97}/an-article-about-topic-${row}`;
/** Every twentieth row leads to another row's source, so that there are chains to find. */
const targetOf = (row: number): string =>
  row % 20 === 0 && row + 1 < ROWS ? sourceOf(row + 1) : `/articles/${row % 89}/topic-${row}`;

function requireRedirect(context: Context, source: string): void {
  const reply = serve(context, { url: `https://example.com${source}` }, Date.now());
  if (reply?.status !== 301) throw new Error(`${source} is not redirected.`);
}

async function measureImport(context: Context): Promise<{ ms: number; longestPause: number }> {
  await importFile(context, new Blob(['/standing,/rule']));
  const name = path.join(context.config.dataDir, 'rows.csv');
  const lines = Array.from({ length: ROWS }, (_, row) => `${sourceOf(row)},${targetOf(row)},301\n`);
  await writeFile(name, `source,target,status\n${lines.join('')}`);

  const start = performance.now();
  let answeredAt = start;
  let longestPause = 0;
  const visit = (): void => {
    requireRedirect(context, '/standing');
    longestPause = Math.max(longestPause, performance.now() - answeredAt);
    answeredAt = performance.now();
  };
  const visitor = setInterval(visit, 1);
  const { created } = await importFile(context, await openAsBlob(name));
  requireRedirect(context, sourceOf(ROWS - 1));
  clearInterval(visitor);
  visit();
  if (created !== ROWS) throw new Error(`Only ${created} rows were imported.`);
  return { ms: performance.now() - start, longestPause };
}

/** Stores the very rows that the import made in an empty database, in slices of the same size. */
async function measureCreateMany({ db }: Context, data: StoredRows): Promise<number> {
  const start = performance.now();
  await db.$transaction(async ({ redirect }) => {
    for (const slice of slices(data)) await redirect.createMany({ data: slice });
  });
  return performance.now() - start;
}

type StoredRows = Awaited<ReturnType<Context['db']['redirect']['findMany']>>;

const { ms, longestPause, rows } = await withInstance(async (context) => ({
  ...(await measureImport(context)),
  rows: await context.db.redirect.findMany({ where: { id: { gt: 1 } } }),
}));
const createManyMs = await withInstance((context) => measureCreateMany(context, rows));

console.table({
  rows: ROWS,
  'import, checked and live (ms)': Math.round(ms),
  'createMany alone (ms)': Math.round(createManyMs),
  'ratio (goal: under 0.5)': Number((ms / createManyMs).toFixed(2)),
  'longest pause in redirects (ms, goal: under 250)': Math.round(longestPause),
});
