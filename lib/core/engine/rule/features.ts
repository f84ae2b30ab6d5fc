import { isDefault, RULE_DEFAULTS } from './defaults';
import {
  CONDITION_SUBJECTS,
  MATCH_KINDS,
  STATUSES,
  type Condition,
  type ConditionSubject,
  type MatchKind,
  type Requirement,
  type RuleFields,
  type Status,
} from './rule';
import { targetOf, type Target } from './target';

type Field = keyof typeof RULE_DEFAULTS;
type ConditionOption = Exclude<keyof Condition, 'on' | 'name' | 'value'>;
type RequirementOption = Exclude<keyof Requirement, 'name'>;

const FIELDS = Object.keys(RULE_DEFAULTS) as Field[];
const CONDITION_OPTIONS = keysOf<ConditionOption>({ regex: 0, caseSensitive: 0, negate: 0 });
const REQUIREMENT_OPTIONS = keysOf<RequirementOption>({ pattern: 0, replacement: 0 });

const TARGET_FEATURES = {
  'target.url': ({ kind }) => kind === 'url',
  'target.content': ({ kind }) => kind === 'content',
  'target.capture': ({ values }) => values.length > 0,
} satisfies Record<`target.${string}`, (target: Target) => boolean>;
type TargetFeature = keyof typeof TARGET_FEATURES;
const TARGET_FEATURE_NAMES = Object.keys(TARGET_FEATURES) as TargetFeature[];

/**
 * Something that a rule can use, and that a reader of rules must know to get its answers right.
 * Feed clients send these names, so never rename one.
 */
export type RuleFeature =
  | Field
  | `match.${MatchKind}`
  | `status.${Status}`
  | `on.${ConditionSubject}`
  | `condition.${ConditionOption}`
  | `requirement.${RequirementOption}`
  | TargetFeature;

export const RULE_FEATURES: readonly RuleFeature[] = [
  ...FIELDS,
  ...MATCH_KINDS.map((kind) => `match.${kind}` as const),
  ...STATUSES.map((status) => `status.${status}` as const),
  ...CONDITION_SUBJECTS.map((subject) => `on.${subject}` as const),
  ...CONDITION_OPTIONS.map((option) => `condition.${option}` as const),
  ...REQUIREMENT_OPTIONS.map((option) => `requirement.${option}` as const),
  ...TARGET_FEATURE_NAMES,
];

/** What a rule uses. A field counts where it differs from its default. */
export function featuresOf(rule: RuleFields): RuleFeature[] {
  const used: RuleFeature[] = FIELDS.filter(
    (field) => !isDefault(rule[field], RULE_DEFAULTS[field]),
  );
  used.push(`match.${rule.match}`, `status.${rule.status}`);
  for (const condition of rule.conditions) {
    used.push(`on.${condition.on}`);
    for (const option of CONDITION_OPTIONS) if (condition[option]) used.push(`condition.${option}`);
  }
  for (const requirement of rule.requirements) {
    for (const option of REQUIREMENT_OPTIONS) {
      if (requirement[option]) used.push(`requirement.${option}`);
    }
  }
  const target = targetOf(rule);
  for (const name of TARGET_FEATURE_NAMES) if (TARGET_FEATURES[name](target)) used.push(name);
  return used;
}

/** Lists a type's keys through a record, so that the compiler notices a missing one. */
function keysOf<Key extends string>(record: Record<Key, 0>): Key[] {
  return Object.keys(record) as Key[];
}
