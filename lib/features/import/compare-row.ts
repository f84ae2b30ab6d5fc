import { isRedirectStatus, type RuleFields } from '@/lib/core/engine';
import { duplicateKey } from '@/lib/core/engine/analysis';
import { changedFields } from '@/lib/core/model/changed-fields';
import { EDITABLE_FIELDS, type RuleDraft } from '@/lib/core/model/rule-fields';
import type { Candidate } from './candidate';
import type { ImportOptions } from './import-options';

export const UNRANKED = { priority: 0, startsAt: null, endsAt: null };

/** Equal for two rules that differ at most in priority and schedule from being duplicates. */
export function requestsKey(rule: RuleFields): string {
  return duplicateKey({ ...rule, ...UNRANKED });
}

/** A row that gives no status has no quarrel with the other's. */
export function answersAlike({ given, draft }: Candidate, other: RuleFields): boolean {
  const isStatusAlike = !given.includes('status')
    ? isRedirectStatus(draft.status) === isRedirectStatus(other.status)
    : draft.status === other.status;
  return isStatusAlike && draft.target === other.target;
}

/** What a row would update. What the file has no column for is left alone. */
export function givenFields(
  { given: inFile, draft }: Candidate,
  twin: RuleDraft,
  options: ImportOptions,
): Partial<RuleDraft> {
  const given = new Set(EDITABLE_FIELDS.filter((field) => inFile.includes(field)));
  given.add('target');
  if (isRedirectStatus(draft.status) !== isRedirectStatus(twin.status)) given.add('status');
  // Requirements go by the names in the source.
  if (draft.source !== twin.source) given.add('requirements');
  // A source may be a whole URL, which gives these without a column.
  given.add('host').add('matchQuery');
  if (options.startDisabled && draft.enabled) given.delete('enabled');
  return Object.fromEntries([...given].map((field) => [field, draft[field]]));
}

export function isUpToDate(candidate: Candidate, twin: RuleDraft, options: ImportOptions): boolean {
  return changedFields(twin, { ...twin, ...givenFields(candidate, twin, options) }).length === 0;
}
