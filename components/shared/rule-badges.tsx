'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { formatExactTime } from '@/components/ui/format';
import { useNow } from '@/components/ui/use-now';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { CREATION_LABELS, INTEGRITY_LABELS, describe } from './labels';

type BadgedRule = Pick<
  Redirect,
  'enabled' | 'startsAt' | 'endsAt' | 'protected' | 'creationType' | 'integrity'
>;

/** What is unusual about a redirect, and nothing for an ordinary one. The caller lays them out. */
export function RuleBadges({ rule }: { rule: BadgedRule }): ReactNode {
  const now = useNow();
  const integrity = INTEGRITY_LABELS[rule.integrity];
  return (
    <>
      {rule.integrity !== 'ok' && (
        <Badge tone={integrity.tone} title={describe(integrity)}>
          {integrity.label}
        </Badge>
      )}
      {!rule.enabled && <Badge title="Visitors are not redirected">Disabled</Badge>}
      {now !== null && <ScheduleBadge rule={rule} now={now} />}
      {rule.protected && (
        <Badge title="No clean-up, bulk delete or import touches it">Protected</Badge>
      )}
      {rule.creationType === 'automatic' && (
        <Badge title={describe(CREATION_LABELS.automatic)}>Automatic</Badge>
      )}
    </>
  );
}

function ScheduleBadge({
  rule: { startsAt, endsAt },
  now,
}: {
  rule: BadgedRule;
  now: number;
}): ReactNode {
  if (endsAt !== null && Date.parse(endsAt) <= now) {
    return (
      <Badge tone="warning" title={`Ended ${formatExactTime(endsAt)}`}>
        Expired
      </Badge>
    );
  }
  if (startsAt !== null && Date.parse(startsAt) > now) {
    return (
      <Badge tone="accent" title={`Starts ${formatExactTime(startsAt)}`}>
        Scheduled
      </Badge>
    );
  }
  return endsAt !== null && <Badge title={`Ends ${formatExactTime(endsAt)}`}>Will expire</Badge>;
}
