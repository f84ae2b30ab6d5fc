import { afterEach, expect, test, vi } from 'vitest';
import { isWaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { assess } from '@/lib/changes/judging/assess';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import { openTestSite, type TestSite } from '@/lib/features/pages/testing/test-site';
import { visit } from '@/lib/testing/test-instance';
import { checkAll } from './check-all';
import { expectedIntegrity } from './testing/brute-force';
import { HOSTS, PATHS, seededPick, takeRandomStep } from './testing/random-steps';

const SEEDS = Number(process.env.INTEGRITY_SEEDS ?? 3);
const STEPS = 200;

afterEach(() => void vi.useRealTimers());

/** Follows the served answers as a browser does, which gives up after 20. */
function browserGivesUp(context: Context, start: string): boolean {
  let url: string | undefined = start;
  for (let hops = 0; hops <= 20 && url; hops++) url = visit(context, url)?.split(' ')[1];
  return url !== undefined;
}

async function expectSound({ context, rules }: TestSite, step: string): Promise<string[]> {
  const live = context.live.current;
  const graph = { ...live, ignoreIntegrity: true };
  const now = Date.now();
  const stored = await rules();
  for (const rule of stored) {
    const label = `${step}: ${rule.id} ${describeRule(rule)}`;
    // Not by `checkAll`, which would mend the stored passages and so hide a fault in them.
    expect(rule.integrity, label).toBe(assess(graph, rule, now)?.integrity ?? 'ok');
    expect(live.rules.get(rule.id)?.integrity, label).toBe(rule.integrity);
    if (rule.match === 'exact')
      expect(rule.integrity, label).toBe(expectedIntegrity(live, rule, now));
  }
  for (const url of HOSTS.flatMap((host) => PATHS.map((path) => `https://${host}${path}`))) {
    expect(browserGivesUp(context, url), `${step}: ${url}`).toBe(false);
  }
  return stored.map(({ integrity }) => integrity);
}

test('statuses kept up change by change equal a full check, and what visitors meet', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const seen = new Set<string>();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const site = await openTestSite();
    const pick = seededPick(seed);
    for (let step = 0; step < STEPS; step++) {
      await takeRandomStep(pick, site).catch((error: unknown) => {
        if (!isWaypostError(error)) throw error;
        seen.add(`refused: ${error.code}`);
      });
      for (const status of await expectSound(site, `seed ${seed}, step ${step}`)) seen.add(status);
    }
    expect((await checkAll(site.context)).changeId).toBeNull();
  }
  expect([...seen]).toEqual(expect.arrayContaining([...INTEGRITY_STATUSES, 'refused: loop']));
}, 600_000);
