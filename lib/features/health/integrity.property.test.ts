import { afterEach, expect, test, vi } from 'vitest';
import { isWaypostError } from '@/lib/base/errors';
import { judgingGraph } from '@/lib/changes/context/graph';
import { assessEach } from '@/lib/changes/judging/assess';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import { openTestSite, type TestSite } from '@/lib/features/pages/testing/test-site';
import { checkAll } from './check-all';
import { browse } from './testing/browse';
import { World, expectedIntegrity } from './testing/brute-force';
import { HOSTS, UNKNOWN_HOST, seededPick, takeRandomStep } from './testing/random-steps';

const SEEDS = Number(process.env.INTEGRITY_SEEDS ?? 3);
const STEPS = 200;

afterEach(() => void vi.useRealTimers());

async function expectSound(
  { context, rules }: TestSite,
  world: World,
  step: string,
): Promise<string[]> {
  const graph = judgingGraph(context);
  const now = Date.now();
  const stored = await rules();
  world.look(graph);
  // Not by `checkAll`, which would renew the stored passages and so hide a fault in them.
  const findings = await assessEach(graph, stored, now);
  for (const [at, rule] of stored.entries()) {
    const label = `${step}: ${rule.id} ${describeRule(rule)}`;
    expect(rule.integrity, label).toBe(findings[at]?.integrity ?? 'ok');
    expect(graph.rules.get(rule.id)?.integrity, label).toBe(rule.integrity);
    if (rule.match === 'exact')
      expect(rule.integrity, label).toBe(expectedIntegrity(graph, world, rule, now));
  }
  const met = browse(context, world, stored, [...HOSTS, UNKNOWN_HOST], step);
  return [...stored.map(({ integrity }) => integrity), ...met];
}

test('statuses kept up change by change equal a full check, and what visitors meet', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const seen = new Set<string>();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const site = await openTestSite();
    // With one site, a path target is known to be dead; with an outside CMS beside it, it may not be.
    const outside =
      seed % 2 === 0 ? null : await openTestSite({ host: 'shop.example.org' }, site.context);
    const world = new World();
    const pick = seededPick(seed);
    for (let step = 0; step < STEPS; step++) {
      await takeRandomStep(pick, site, outside).catch((error: unknown) => {
        if (!isWaypostError(error)) throw error;
        seen.add(`refused: ${error.code}`);
      });
      for (const status of await expectSound(site, world, `seed ${seed}, step ${step}`))
        seen.add(status);
    }
    expect((await checkAll(site.context)).changeId).toBeNull();
  }
  const met = ['met a loop', 'met a hidden page', 'met a dead end'];
  expect([...seen]).toEqual(
    expect.arrayContaining([...INTEGRITY_STATUSES, 'refused: loop', ...met]),
  );
}, 600_000);
