import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { HostQuestion } from '@/components/shared/host-question';
import { RuleLink } from '@/components/shared/rule-link';
import { useActor } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { blankRule } from '@/lib/core/model/defaults';
import { EDITABLE_FIELDS } from '@/lib/core/model/rule-fields';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import type { Fix, Warning } from '@/lib/core/model/warning';
import { toFormValues, type FormValues } from './form-values';

export function PreviewWarning({ message, ruleId, fix, unknownHost }: Warning): ReactNode {
  return (
    <Callout tone="warning">
      {message} {ruleId !== undefined && <RuleLink id={ruleId}>Open it</RuleLink>}
      {fix && <FixButton {...fix} />}
      {unknownHost !== undefined && <HostQuestion host={unknownHost} />}
    </Callout>
  );
}

/** Changes the form, and saves nothing. */
function FixButton({ label, fields }: Fix): ReactNode {
  const { setValue } = useFormContext<FormValues>();
  const allowed = useActor().fields ?? EDITABLE_FIELDS;
  const names = EDITABLE_FIELDS.filter((name) => fields[name] !== undefined);
  function apply(): void {
    const fixed = toFormValues({ ...blankRule(DEFAULT_SETTINGS), ...fields });
    for (const name of names) setValue(name, fixed[name], { shouldDirty: true });
  }
  const isForbidden = names.some((name) => !allowed.includes(name));
  return (
    <div className="mt-2">
      <Button
        size="sm"
        disabledReason={isForbidden && 'Your account cannot change that field'}
        onClick={apply}
      >
        {label}
      </Button>
    </div>
  );
}
