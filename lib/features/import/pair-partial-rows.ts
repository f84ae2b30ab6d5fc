import { createPace } from '@/lib/base/pace';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Rule, RuleFields } from '@/lib/core/engine';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { Candidate, Duplicates } from './candidate';
import { UNRANKED, answersAlike } from './compare-row';
import { findRankedOrScheduledIds } from './duplicate-queries';
import { loadPairs } from './pair-by-id';

type RankField = keyof typeof UNRANKED;
const RANK_FIELDS = Object.keys(UNRANKED) as RankField[];

/**
 * Pairs each row with the redirect that differs from it only in a priority or schedule that the
 * file has no column for. The redirect keeps those.
 */
export async function pairPartialRows(
  change: ChangeDraft,
  unpaired: readonly Candidate[],
  { stored, earlier, ambiguous }: Duplicates,
  takesAny: boolean,
): Promise<void> {
  const pace = createPace();
  const owners = new Map<string, Candidate>();
  for (const [row, { id }] of stored) {
    owners.set(id, row);
    await pace();
  }
  const indexes = new Map<string, Map<string, Rule[]>>();
  const claimed = new Map<string, Candidate>();
  for (const row of unpaired) {
    await pace();
    const lacking = lackingFields(row);
    if (lacking.length === 0) continue;
    const index = indexes.get(lacking.join()) ?? (await indexWithout(change, lacking));
    indexes.set(lacking.join(), index);
    const plain = row.isRankedByPlace
      ? change.graph.rules.duplicatesOf({ ...row.draft, priority: 0 })
      : [];
    if (index.size === 0 && plain.length === 0) continue;

    const key = keyWithout(row.draft, lacking);
    const [rule, ...others] = plain.length > 0 ? plain : (index.get(key) ?? []);
    if (!rule) continue;
    const owner = owners.get(rule.id) ?? claimed.get(rule.id);
    if (others.length > 0) ambiguous.set(row, others.length + 1);
    else if (owner) {
      // Unless that row moves the redirect elsewhere, which leaves its source to this one.
      if (row.draft.enabled && keyWithout(owner.draft, lacking) === key) earlier.set(row, owner);
    } else if (rule.enabled || takesAny || !row.draft.enabled || answersAlike(row, rule)) {
      claimed.set(rule.id, row);
    }
  }
  for (const [row, redirect] of await loadPairs(change, claimed)) {
    // The line's place in a server's file does not rank a redirect that came from elsewhere.
    if (row.isRankedByPlace) row.draft.priority = redirect.priority;
    stored.set(row, redirect);
    await pace();
  }
}

function lackingFields({ given, isRankedByPlace }: Candidate): RankField[] {
  return RANK_FIELDS.filter(
    (field) => !given.includes(field) || (field === 'priority' && isRankedByPlace),
  );
}

function keyWithout(rule: RuleFields, fields: readonly RankField[]): string {
  const blanks = Object.fromEntries(fields.map((field) => [field, UNRANKED[field]]));
  return duplicateKey({ ...rule, ...blanks });
}

/** A redirect with neither priority nor schedule is left out: it would be the row's full duplicate. */
async function indexWithout(
  change: ChangeDraft,
  fields: readonly RankField[],
): Promise<Map<string, Rule[]>> {
  const pace = createPace();
  const index = new Map<string, Rule[]>();
  for (const id of await findRankedOrScheduledIds(change.queries)) {
    const rule = change.graph.rules.get(id);
    if (!rule) continue;
    const key = keyWithout(rule, fields);
    const alike = index.get(key) ?? [];
    alike.push(rule);
    index.set(key, alike);
    change.memory.count();
    await pace();
  }
  return index;
}
