// npm run bench -- million [RULES]
// Lookups among 1,000,000 mixed rules against 1,000, and the memory of an exact rule.
import { once } from 'node:events';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { timeLookupsOnRequest, WORKLOADS } from './support/lookup-thread';
import { pathOf } from './support/realistic-rules';
import { compared, judged, printTable, type Row } from './support/report';
import { bytesInUse, inRounds } from './support/rounds';
import { servedRules } from './support/served-rules';

const MANY = Number(process.argv[2] ?? 1_000_000);
const FEW = 1000;
const ROUNDS = 9;

async function startThread(ruleCount: number): Promise<Worker> {
  const thread = new Worker(process.argv[1] ?? '', { workerData: ruleCount });
  await once(thread, 'message');
  return thread;
}

async function timeRound(thread: Worker, workload: string): Promise<number> {
  thread.postMessage(workload);
  return Number((await once(thread, 'message'))[0]);
}

async function measureLookups(): Promise<Record<string, Row>> {
  const [few, many] = await Promise.all([startThread(FEW), startThread(MANY)]);
  const rows: Record<string, Row> = {};
  for (const workload of Object.keys(WORKLOADS)) {
    const times = await inRounds(ROUNDS, {
      'few (µs)': () => timeRound(few, workload),
      'many (µs)': () => timeRound(many, workload),
    });
    rows[workload] = compared(times, times['many (µs)'] / times['few (µs)'], { atMost: 3 });
  }
  await Promise.all([few.terminate(), many.terminate()]);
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

if (isMainThread) {
  printTable(`Lookups among ${FEW} and ${MANY} mixed rules`, await measureLookups());
  printTable(`Memory among ${MANY} rules`, { 'an exact rule': await measureMemory() });
} else {
  await timeLookupsOnRequest(Number(workerData));
}
