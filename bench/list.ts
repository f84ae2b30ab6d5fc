// npm run bench -- list [RULES] [TEXT]
// The list and the dashboard at 100,000 rules against 1,000. TEXT picks cases by name.
import { loadavg } from 'node:os';
import type { Context } from '@/lib/changes/context/instance';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql } from '@/lib/platform/db/sql';
import { dashboardCases, listCases } from './support/list-cases';
import { addRealisticHits, addRealisticRules } from './support/realistic-rules';
import { median } from './support/rounds';
import { withInstance } from './support/with-instance';

const ROUNDS = 5;
const GOAL = { ratio: 5, ms: 200 };
const RULES = Number(process.argv[2] ?? 100_000);
const wanted = process.argv[3] ?? '';

interface Timing {
  ms: number;
  /** Of all threads. Far below `ms`, it shows that the machine was busy with other work. */
  cpuMs: number;
}

async function time(run: () => Promise<unknown>): Promise<Timing> {
  const rounds: Timing[] = [];
  while (rounds.length < ROUNDS) {
    const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
    await run();
    const { user, system } = process.cpuUsage(cpuAtStart);
    rounds.push({ ms: performance.now() - start, cpuMs: (user + system) / 1000 });
  }
  return {
    ms: median(rounds.map(({ ms }) => ms)),
    cpuMs: median(rounds.map(({ cpuMs }) => cpuMs)),
  };
}

async function measure(context: Context, ruleCount: number): Promise<Map<string, Timing>> {
  await addRealisticRules(context, ruleCount);
  await addRealisticHits(context, ruleCount);
  const rules: Redirect[] = [];
  for await (const slice of scanRedirects(context.db, sql`TRUE`)) rules.push(...slice);
  if (rules.length !== ruleCount) throw new Error(`Only ${rules.length} rules were stored.`);

  const cases = [...listCases(context, rules), ...dashboardCases(context, rules)].filter(
    ({ name }) => name.includes(wanted),
  );
  for (const { check } of cases) await check();
  globalThis.gc?.();
  const times = new Map<string, Timing>();
  for (const { name, run } of cases) times.set(name, await time(run));
  return times;
}

const small = await withInstance((context) => measure(context, 1000));
const large = await withInstance((context) => measure(context, RULES));
const rows = [...large].map(([name, { ms, cpuMs }]) => {
  const smallMs = small.get(name)?.ms ?? NaN;
  const ratio = ms / smallMs;
  const figures = {
    '1,000 (ms)': Number(smallMs.toFixed(1)),
    [`${RULES.toLocaleString('en')} (ms)`]: Number(ms.toFixed(1)),
    'CPU (ms)': Math.round(cpuMs),
    ratio: Number(ratio.toFixed(1)),
    met: ratio <= GOAL.ratio || ms < GOAL.ms,
  };
  return [name, figures] as const;
});
console.table(Object.fromEntries(rows));
console.log(
  `${rows.filter(([, { met }]) => met).length} of ${rows.length} within ${GOAL.ratio} times or under ${GOAL.ms} ms.`,
  `Median of ${ROUNDS} rounds, at a load of ${loadavg()[0]?.toFixed(1)}.`,
);
