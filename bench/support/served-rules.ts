import { slices } from '@/lib/base/slices';
import { DEFAULT_SERVING_SETTINGS, type Rule } from '@/lib/core/engine';
import { blankRule } from '@/lib/core/model/defaults';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import type { Update } from '@/lib/core/runtime/feed-format';
import { follow } from '@/lib/core/runtime/follow';
import { HitBuffer } from '@/lib/core/runtime/hit-buffer';
import { LiveRules } from '@/lib/core/runtime/live-rules';

export interface ServedRules {
  live: LiveRules;
  hits: HitBuffer;
}

const BLANK = blankRule(DEFAULT_SETTINGS);
const LAST_YEAR = Date.now() - 365 * 24 * 60 * 60_000;

/** Rules as a gateway holds them: read from JSON, so that no two share their text. */
export async function servedRules(
  count: number,
  fieldsOf: (row: number) => Partial<Rule> | undefined,
): Promise<ServedRules> {
  function* rules(): Generator<Update> {
    for (let row = 0; row < count; row++) {
      const updatedAt = new Date(LAST_YEAR + row).toISOString();
      const stored = { id: String(row + 1), creationType: 'imported', integrity: 'ok' } as const;
      yield JSON.parse(
        JSON.stringify({ rule: { ...BLANK, ...stored, updatedAt, ...fieldsOf(row) } }),
      ) as Update;
    }
  }
  const settings = DEFAULT_SERVING_SETTINGS;
  const live = new LiveRules(settings);
  await follow(live, { kind: 'snapshot', epoch: 'bench', revision: 1, settings }, slices(rules()));
  return { live, hits: new HitBuffer() };
}
