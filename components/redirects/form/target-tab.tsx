import type { ReactNode } from 'react';
import { STATUS_LABELS, statusName } from '@/components/shared/labels';
import { STATUSES, isRedirectStatus, type Status } from '@/lib/core/engine';
import { ChoiceList, SwitchField } from './controls';
import { useRuleField } from './use-rule-field';

const OCCASIONS: Record<Status, string> = {
  301: 'A page moved',
  302: 'A campaign',
  303: 'A thank-you page',
  307: 'An API under repair',
  308: 'An API moved',
  404: 'A mistaken link',
  410: 'A product was dropped',
  451: 'A court order',
};

interface TargetTabProps {
  offered: Status[];
  /** A stored rule may keep a status that is no longer on offer. */
  storedStatus: Status | undefined;
}

export function TargetTab({ offered, storedStatus }: TargetTabProps): ReactNode {
  const status = useRuleField('status');
  const choices = STATUSES.filter((value) =>
    [...offered, storedStatus, status.value].includes(value),
  ).map((value) => ({
    value,
    label: statusName(value),
    hint: STATUS_LABELS[value].hint,
    example: OCCASIONS[value],
  }));
  return (
    <>
      <ChoiceList field={status} choices={choices} />
      {isRedirectStatus(status.value) && (
        <>
          <SwitchField
            name="keepQuery"
            hint="/old?ref=mail goes to /new?ref=mail, so campaign links keep working."
          />
          <SwitchField
            name="forceHttps"
            hint="Visitors arrive over https, whatever the target says."
          />
        </>
      )}
    </>
  );
}
