import { FIELD_LABELS, MATCH_LABELS, hostName, statusName } from '@/components/shared/labels';
import { conditionLine, requirementLine } from '@/components/shared/rule-wording';
import { targetText, type TargetedRule } from '@/components/shared/target-address';
import { formatExactTime } from '@/components/ui/format';
import { changedFields } from '@/lib/core/model/changed-fields';
import { blankRule } from '@/lib/core/model/defaults';
import type { EditableField, RuleDraft } from '@/lib/core/model/rule-fields';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { differences, wordingsOf, type Difference, type SpecialWordings } from './differences';

const SPECIAL: SpecialWordings<RuleDraft> = {
  host: { words: hostName },
  source: { mono: true },
  target: { mono: true },
  match: { words: (match) => MATCH_LABELS[match].label },
  status: { words: statusName },
  startsAt: { words: (time) => (time ? formatExactTime(time) : 'At once') },
  endsAt: { words: (time) => (time ? formatExactTime(time) : 'Never') },
  requirements: { words: (rows) => rows.map(requirementLine).join('\n') || 'None' },
  conditions: { words: (rows) => rows.map(conditionLine).join('\n') || 'None' },
};

const WORDINGS = wordingsOf(FIELD_LABELS, SPECIAL);

const ALWAYS_SHOWN: readonly EditableField[] = ['host', 'source', 'target', 'status'];

/** A side of an entry. The history gives the present address of its page or file with it. */
type RecordedRule = RuleDraft & TargetedRule;

/** What differs; or, of a rule that came or went, the main fields and whatever is unusual. */
export function ruleDifferences(
  before: RecordedRule | null,
  after: RecordedRule | null,
): Difference[] {
  return differences(
    WORDINGS,
    shownFields(before, after),
    before && withReadableTarget(before),
    after && withReadableTarget(after),
  );
}

export function withReadableTarget(rule: RecordedRule): RuleDraft {
  return { ...rule, target: rule.target && targetText(rule) };
}

function shownFields(before: RuleDraft | null, after: RuleDraft | null): EditableField[] {
  if (before && after) return changedFields(before, after);
  const rule = before ?? after;
  const unusual = rule ? changedFields(blankRule(DEFAULT_SETTINGS), rule) : [];
  return [...new Set([...ALWAYS_SHOWN, ...unusual])];
}
