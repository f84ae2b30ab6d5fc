import type { ReactNode } from 'react';
import { FIELD_LABELS, MATCH_LABELS } from '@/components/shared/labels';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MATCH_KINDS } from '@/lib/core/engine';
import { ConditionRows } from './condition-rows';
import { ChoiceList, Fold, SwitchField } from './controls';
import { RequirementRows } from './requirement-rows';
import { useFormValues, useRuleField } from './use-rule-field';
import { useSetSource } from './use-set-source';

const KINDS = MATCH_KINDS.map((value) => ({
  ...MATCH_LABELS[value],
  value,
  example: <code>{MATCH_LABELS[value].example}</code>,
}));

export function SourceTab(): ReactNode {
  const values = useFormValues();
  const match = useRuleField('match');
  const priority = useRuleField('priority');
  const setSource = useSetSource();
  const hasRequirements = values.requirements.length > 0;
  return (
    <>
      <ChoiceList field={{ ...match, set: (kind) => setSource({ match: kind }) }} choices={KINDS} />
      {match.value === 'pattern' && (
        <p className="text-xs text-muted">
          <code>{'{name}'}</code> stands for one part between slashes, <code>{'{name?}'}</code> for
          one that may be missing, and <code>{'{name*}'}</code> for anything, slashes included.
        </p>
      )}
      {(match.value === 'pattern' || hasRequirements) && (
        <Fold title={FIELD_LABELS.requirements} fields={['requirements']} isInUse={hasRequirements}>
          <RequirementRows />
        </Fold>
      )}
      <Fold
        title={FIELD_LABELS.conditions}
        fields={['conditions']}
        isInUse={values.conditions.length > 0}
      >
        <ConditionRows />
      </Fold>
      <Fold
        title="Query, letter case, slash and priority"
        fields={['matchQuery', 'caseSensitive', 'strictSlash', 'priority']}
        isInUse={
          values.matchQuery || values.caseSensitive || values.strictSlash || values.priority !== '0'
        }
      >
        <SwitchField
          name="matchQuery"
          hint='The part after "?" must fit too: /shop?id=1 is then not /shop?id=2.'
        />
        <SwitchField name="caseSensitive" hint="/About is then not /about." />
        <SwitchField name="strictSlash" hint="/about/ is then not /about." />
        <Field
          label={priority.label}
          error={priority.error}
          hint={
            priority.lock ??
            'Where several redirects fit, the higher number wins. Among equals, the more specific does.'
          }
        >
          <Input
            name="priority"
            className="max-w-28 tabular-nums"
            autoComplete="off"
            disabled={priority.lock !== undefined}
            value={priority.value}
            onChange={(event) => priority.set(event.target.value)}
          />
        </Field>
      </Fold>
    </>
  );
}
