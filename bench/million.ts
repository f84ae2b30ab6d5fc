// npm run bench -- million [RULES]
// Lookups among 1,000,000 mixed rules against 1,000, and the memory of an exact rule.
import type { MatchKind } from '@/lib/engine/rule';
import { serve } from '@/lib/serving/serve';
import { lookupMicroseconds, received } from './support/lookups';
import { kindOf, mixedMiss, mixedSample } from './support/mixed-rules';
import { pathOf, scatter } from './support/realistic-rules';
import { compared, judged, printTable, requireAnswer, type Row } from './support/report';
import { bytesInUse, inRounds } from './support/rounds';
import { servedRules, type ServedRules } from './support/served-rules';

const MANY = Number(process.argv[2] ?? 1_000_000);
const FEW = 1000;
const ROUNDS = 9;
/** So many, spread over all rules, that the processor's cache cannot hold what they touch. */
const REQUESTS = 50_000;
const QUERY = '?utm_source=newsletter&page=2';

type Request = { url: string; location: string | undefined };
type Workload = (ruleCount: number) => Request[];

function spreadOver(rows: readonly number[]): number[] {
  return Array.from({ length: REQUESTS }, (_, at) => rows[scatter(at, rows.length)] ?? 0);
}

const allRows = (count: number): number[] => Array.from({ length: count }, (_, row) => row);

function hitsOn(kind: MatchKind): Workload {
  return (count) =>
    spreadOver(allRows(count).filter((row) => kindOf(row) === kind)).map(mixedSample);
}

const WORKLOADS: Record<string, Workload> = {
  hit: (count) => spreadOver(allRows(count)).map(mixedSample),
  miss: (count) =>
    spreadOver(allRows(count)).map((row) => ({ url: mixedMiss(row), location: undefined })),
  'hit with a query': (count) =>
    spreadOver(allRows(count))
      .map(mixedSample)
      .map(({ url, location }) => ({ url: url + QUERY, location: location + QUERY })),
  'hit on a pattern': hitsOn('pattern'),
  'hit on an expression': hitsOn('regex'),
};

/** Checks every answer, then gives a function that times one round. */
function prepare(served: ServedRules, workload: Workload): () => number {
  const ask = (url: string): unknown => serve(served, { url }, Date.now())?.headers.location;
  const requests = workload(served.live.size);
  for (const { url, location } of requests) requireAnswer('Waypost', url, ask(url), location);
  const urls = requests.map(({ url }) => received(url));
  return () => lookupMicroseconds(urls, ask);
}

async function measureLookups(): Promise<Record<string, Row>> {
  const few = await servedRules(FEW, mixedSample);
  const many = await servedRules(MANY, mixedSample);
  const rows: Record<string, Row> = {};
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const times = await inRounds(ROUNDS, {
      'few (µs)': prepare(few, workload),
      'many (µs)': prepare(many, workload),
    });
    rows[name] = compared(times, times['many (µs)'] / times['few (µs)'], { atMost: 3 });
  }
  return rows;
}

async function measureMemory(): Promise<Row> {
  const before = bytesInUse();
  const { live } = await servedRules(MANY, (row) => ({
    source: `/Archive${pathOf(row)}`,
    target: `/en/articles${pathOf(row)}`,
  }));
  const bytes = Math.round((bytesInUse() - before) / live.size);
  return { bytes, ...judged(bytes, { atMost: 500 }) };
}

printTable(`Memory among ${MANY} rules`, { 'an exact rule': await measureMemory() });
printTable(`Lookups among ${FEW} and ${MANY} mixed rules`, await measureLookups());
