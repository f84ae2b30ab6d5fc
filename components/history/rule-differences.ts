import {
  CONDITION_LABELS,
  FIELD_LABELS,
  MATCH_LABELS,
  hostName,
  statusName,
} from '@/components/redirects/labels';
import { formatExactTime } from '@/components/ui/format';
import { changedFields } from '@/lib/rules/changed-fields';
import { blankRule } from '@/lib/rules/defaults';
import { EDITABLE_FIELDS, type EditableField, type RuleDraft } from '@/lib/rules/schema';
import { DEFAULT_SETTINGS } from '@/lib/rules/settings';
import { differences, type Difference, type FieldWording, type Wordings } from './differences';

const SPECIAL: { [Field in EditableField]?: Omit<FieldWording<RuleDraft[Field]>, 'label'> } = {
  host: { words: hostName },
  source: { mono: true },
  target: { mono: true },
  match: { words: (match) => MATCH_LABELS[match].label },
  status: { words: statusName },
  startsAt: { words: (time) => (time ? formatExactTime(time) : 'At once') },
  endsAt: { words: (time) => (time ? formatExactTime(time) : 'Never') },
  requirements: { words: (rows) => rows.map(requirementWords).join('\n') || 'None' },
  conditions: { words: (rows) => rows.map(conditionWords).join('\n') || 'None' },
};

const WORDINGS = Object.fromEntries(
  EDITABLE_FIELDS.map((field) => [field, { label: FIELD_LABELS[field], ...SPECIAL[field] }]),
) as Wordings<RuleDraft>;

const ALWAYS_SHOWN: readonly EditableField[] = ['host', 'source', 'target', 'status'];

/** What differs; or, of a rule that came or went, the main fields and whatever is unusual. */
export function ruleDifferences(before: RuleDraft | null, after: RuleDraft | null): Difference[] {
  if (before && after) return differences(WORDINGS, changedFields(before, after), before, after);
  const rule = before ?? after;
  const unusual = rule ? changedFields(blankRule(DEFAULT_SETTINGS), rule) : [];
  return differences(WORDINGS, [...new Set([...ALWAYS_SHOWN, ...unusual])], before, after);
}

function requirementWords({
  name,
  pattern,
  replacement,
}: RuleDraft['requirements'][number]): string {
  const demands = [pattern && `must fit ${pattern}`, replacement && `becomes “${replacement}”`];
  return `{${name}} ${demands.filter(Boolean).join(' and ') || 'may be anything'}`;
}

function conditionWords(condition: RuleDraft['conditions'][number]): string {
  const { on, name, value, regex, negate, caseSensitive } = condition;
  const subject = name ? `${CONDITION_LABELS[on]} ${name}` : CONDITION_LABELS[on];
  if (!value) return `${subject} is ${negate ? 'absent' : 'present'}`;
  const [affirmed, negated] = regex ? ['fits', 'does not fit'] : ['is', 'is not'];
  const note = caseSensitive ? ' (letter case matters)' : '';
  return `${subject} ${negate ? negated : affirmed} “${value}”${note}`;
}
