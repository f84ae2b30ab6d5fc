import { slices } from '@/lib/base/slices';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { CREATION_TYPES } from '@/lib/core/engine';
import type { RuleHits } from '@/lib/core/model/hits';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { daysOf } from '@/lib/features/statistics/period';
import { addHits } from '@/lib/platform/db/hits-table';

const HOSTS = ['*', 'example.com', 'example.com', 'shop.example.com', 'docs.example.org'];
const SECTIONS = ['news', 'products', 'support', 'de/über-uns', 'blog', 'events', 'guides'];
const WORDS = 'annual garden pricing winter travel kitchen release safety team report city'.split(
  ' ',
);

/** Scatters row numbers over 0 to `range`, the same in every run. */
export function scatter(row: number, range: number): number {
  return (Math.imul(row + 1, 0x9e3779b1) >>> 8) % range;
}

export function pathOf(row: number): string {
  const slug = [3, 5, 7].map((salt) => WORDS[scatter(row * salt, WORDS.length)]).join('-');
  return `/${SECTIONS[row % SECTIONS.length]}/${2005 + scatter(row, 20)}/${slug}-${row}`;
}

/** Mostly exact and permanent, as on real sites, with some of everything else. */
function realisticRule(row: number): RuleInput {
  const rule: RuleInput = {
    host: HOSTS[row % HOSTS.length],
    source: pathOf(row),
    target: row % 31 === 0 ? pathOf(row + HOSTS.length) : `/en${pathOf(row)}`,
    status: row % 9 === 0 ? 302 : 301,
    enabled: row % 23 !== 0,
    protected: row % 29 === 0,
    tags: row % 4 === 0 ? [`relaunch-${2020 + (row % 3)}`] : [],
    description: row % 6 === 0 ? `Moved with ticket ${scatter(row, 9000)}` : '',
  };
  if (row % 101 === 1) return { ...rule, match: 'prefix' };
  if (row % 101 === 2) return { ...rule, match: 'pattern', source: `${rule.source}/{page}` };
  if (row % 53 === 3) return { ...rule, status: 410, target: null };
  if (row % 97 === 4) return { ...rule, priority: 1, endsAt: '2099-01-01T00:00:00Z' };
  return rule;
}

export async function addRealisticRules(context: Context, count: number): Promise<void> {
  const rows = Array.from({ length: count }, (_, row) => row);
  for (const slice of slices(rows, count / 10)) {
    await commitChange(context, {
      kind: 'bulk',
      plan(change) {
        const schema = ruleSchema(change.graph.settings);
        for (const row of slice) {
          const creationType = CREATION_TYPES[row % CREATION_TYPES.length] ?? 'manual';
          change.create(schema.parse(realisticRule(row)), { creationType });
        }
      },
      describe: () => 'Added rules to measure with',
    });
  }
}

/** A year with a long tail: one rule in 200 is hit daily, a third now and then, the rest never. */
export async function addRealisticHits({ db }: Context, ruleCount: number): Promise<void> {
  const year = daysOf({ days: 365 }, Date.now());
  const ids = Array.from({ length: ruleCount }, (_, row) => row + 1);
  const used = ids.filter((id) => id % 200 === 0 || id % 3 === 0);
  for (const slice of slices(used, 200)) {
    await addHits(
      db,
      slice.map((id): RuleHits => {
        const gap = id % 200 === 0 ? 1 : 20 + scatter(id, 160);
        const people = gap === 1 ? Math.ceil(5000 / (1 + scatter(id, 500))) : 1;
        const days = year
          .filter((_, index) => (index + id) % gap === 0)
          .map((day) => ({ day, people, crawlers: 1 }));
        const lastHitAt = `${days.at(-1)?.day}T00:00:00.000Z`;
        return { ruleId: String(id), hits: days.length * (people + 1), lastHitAt, days };
      }),
    );
  }
}
