import { Buckets } from '@/lib/base/buckets';
import { HashMap } from '@/lib/base/hash-map';
import { createPace } from '@/lib/base/pace';
import { slices } from '@/lib/base/slices';
import { hashText } from '@/lib/base/text-hash';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import type { Candidate, Duplicates } from './candidate';
import { answersAlike, isUpToDate } from './compare-row';
import { scanDisabled, scanFromServerFiles } from './duplicate-queries';
import type { ImportOptions } from './import-options';
import { pairById } from './pair-by-id';
import { pairPartialRows } from './pair-partial-rows';

/** Finds each row's redirect: by its id, else as a full duplicate, else by the columns that it has. */
export async function pairDuplicates(
  change: ChangeDraft,
  candidates: readonly Candidate[],
  options: ImportOptions,
): Promise<Duplicates> {
  const stored = await pairById(change, candidates);
  const earlier = await findRepeats(candidates, stored);
  const duplicates: Duplicates = { earlier, stored, ambiguous: new Map() };
  const takesAny = options.onDuplicate === 'update' || options.startDisabled === true;
  let unpaired = candidates;
  const remaining = (): readonly Candidate[] =>
    (unpaired = unpaired.filter((row) => !stored.has(row) && !earlier.has(row)));

  if (remaining().length > 0) await pairFull(change, unpaired, stored, options, takesAny);
  const ranked = remaining().filter(({ isRankedByPlace }) => isRankedByPlace);
  if (ranked.length > 0) await pairMoved(change, ranked, stored, takesAny);
  if (remaining().length > 0) await pairPartialRows(change, unpaired, duplicates, takesAny);
  return duplicates;
}

/**
 * Only enabled rules are duplicates of each other. Rows are paired with disabled ones too, or
 * importing a file again would add its disabled rows again, and revive what an editor turned off.
 */
async function pairFull(
  change: ChangeDraft,
  candidates: readonly Candidate[],
  stored: Duplicates['stored'],
  options: ImportOptions,
  takesAny: boolean,
): Promise<void> {
  const pace = createPace();
  const takenIds = await idsOf(stored);
  const free = new Map<string, Redirect[]>();
  const addFree = async (redirects: Redirect[]): Promise<void> => {
    for (const redirect of redirects.filter(({ id }) => !takenIds.has(id))) {
      const key = duplicateKey(redirect);
      const twins = free.get(key) ?? [];
      twins.push(redirect);
      free.set(key, twins);
      change.memory.count();
      await pace();
    }
  };

  const enabledIds = new Set<string>();
  for (const { draft } of candidates) {
    await pace();
    const twins = change.graph.rules.duplicatesOf(
      draft.enabled ? draft : { ...draft, enabled: true },
    );
    for (const { id } of twins) enabledIds.add(id);
  }
  for (const ids of slices(enabledIds)) await addFree(await findRedirects(change.queries, ids));
  for await (const disabled of scanDisabled(change.queries)) await addFree(disabled);

  const keys = new Map<Candidate, string>();
  for (const candidate of free.size > 0 ? candidates : []) {
    await pace();
    const key = duplicateKey(candidate.draft);
    if (free.has(key)) keys.set(candidate, key);
  }

  const fitsInTurn: ((row: Candidate, twin: Redirect) => boolean)[] = [
    ({ draft }, twin) => draft.enabled && twin.enabled,
    // A row that spells out more has fewer redirects to choose from, so it chooses first.
    (row, twin) => !row.draft.enabled && isUpToDate(row, twin, options),
    (row, twin) => isUpToDate(row, twin, options),
    answersAlike,
    ({ draft }) => takesAny || !draft.enabled,
  ];
  for (const fits of fitsInTurn) {
    for (const [candidate, key] of keys) {
      await pace();
      const twins = free.get(key) ?? [];
      const at = twins.findIndex((twin) => fits(candidate, twin));
      const [twin] = at < 0 ? [] : twins.splice(at, 1);
      if (twin) stored.set(candidate, twin);
      if (twin || twins.length === 0) keys.delete(candidate);
    }
  }
}

async function idsOf(stored: Duplicates['stored']): Promise<Set<string>> {
  const pace = createPace();
  const ids = new Set<string>();
  for (const { id } of stored.values()) {
    ids.add(id);
    await pace();
  }
  return ids;
}

/** Each enabled row that repeats an earlier one, with that one. Rows paired by id come first. */
async function findRepeats(
  candidates: readonly Candidate[],
  byId: Duplicates['stored'],
): Promise<Duplicates['earlier']> {
  const pace = createPace();
  const earlier = new Map<Candidate, Candidate>();
  // By the key's hash: the keys themselves would take as much memory as the rows.
  const firsts = new Buckets<number, Candidate>(new HashMap());
  if (byId.size === candidates.length) return earlier;
  for (const candidate of byId.keys()) {
    if (candidate.draft.enabled) firsts.add(hashText(duplicateKey(candidate.draft)), candidate);
    await pace();
  }
  for (const candidate of candidates) {
    await pace();
    if (!candidate.draft.enabled || byId.has(candidate)) continue;
    const key = duplicateKey(candidate.draft);
    const hash = hashText(key);
    const alike: Candidate[] = [];
    firsts.collect(hash, alike);
    const first = alike.find(({ draft }) => duplicateKey(draft) === key);
    if (first) earlier.set(candidate, first);
    else firsts.add(hash, candidate);
  }
  return earlier;
}

/** Finds what a server file's lines became in an earlier import, when they stood elsewhere in it. */
async function pairMoved(
  change: ChangeDraft,
  unpaired: readonly Candidate[],
  stored: Duplicates['stored'],
  takesAny: boolean,
): Promise<void> {
  const pace = createPace();
  const keyOf = (rule: RuleDraft): string => duplicateKey({ ...rule, priority: 0 });
  const waiting = new Map<string, Candidate[]>();
  for (const candidate of unpaired) {
    const key = keyOf(candidate.draft);
    const rows = waiting.get(key) ?? [];
    rows.push(candidate);
    waiting.set(key, rows);
    await pace();
  }
  const takenIds = await idsOf(stored);
  for await (const redirects of scanFromServerFiles(change.queries)) {
    for (const twin of redirects.filter(({ id }) => !takenIds.has(id))) {
      const rows = waiting.get(keyOf(twin)) ?? [];
      const at = rows.findIndex((row) => twin.enabled || takesAny || answersAlike(row, twin));
      const [candidate] = at < 0 ? [] : rows.splice(at, 1);
      if (candidate) stored.set(candidate, twin);
      await pace();
    }
  }
}
