import { useMutation } from '@tanstack/react-query';
import { CalendarClock } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useSettings } from '@/components/api/use-settings';
import { useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card, Section } from '@/components/ui/card';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { Settings } from '@/lib/core/model/settings';
import { DailyDialog } from './daily-dialog';
import { describeCriteria } from './describe-criteria';
import { NextRun } from './next-run';

export function DailySchedule({ criteria }: { criteria: Criteria | undefined }): ReactNode {
  const settings = useSettings().data;
  const notAllowed = !useCan()('administer') && 'Only an administrator can change this';
  const changeToast = useChangeToast();
  const [confirming, setConfirming] = useState<Criteria>();
  const saving = useMutation({
    mutationFn: (body: Partial<Settings>) => api.patch('/settings', { body }),
    onSuccess: ({ changeId }, { cleanUpDaily }) =>
      changeToast(`The daily clean-up is ${cleanUpDaily ? 'on' : 'off'}`, changeId),
    onError: (error) => toastFailure('Nothing was changed', error),
  });
  if (!settings) return null;

  const { cleanUpDaily: isOn, cleanUpCriteria } = settings;
  const scheduled = describeCriteria(cleanUpCriteria);
  const isSame = isOn && criteria !== undefined && describeCriteria(criteria) === scheduled;
  return (
    <Section title="Daily clean-up">
      <Card className="flex flex-wrap items-center gap-3">
        <div className="flex min-w-0 flex-1 basis-64 items-start gap-2.5">
          <Badge tone={isOn ? 'success' : 'neutral'}>{isOn ? 'On' : 'Off'}</Badge>
          <div className="min-w-0 wrap-anywhere text-muted">
            <p>
              {isOn ? `${scheduled}.` : 'Once on, it runs within a minute, and then every day.'}
            </p>
            {isOn && <NextRun />}
          </div>
        </div>
        {isOn && (
          <Button
            busy={saving.isPending}
            disabledReason={notAllowed}
            onClick={() => saving.mutate({ cleanUpDaily: false })}
          >
            Turn off
          </Button>
        )}
        {!isSame && (
          <Button
            icon={<CalendarClock />}
            busy={saving.isPending}
            disabledReason={notAllowed || (!criteria && 'Fix the marked criterion first')}
            onClick={() => setConfirming(criteria)}
          >
            Run daily with these criteria
          </Button>
        )}
      </Card>
      {confirming && (
        <DailyDialog
          criteria={confirming}
          onConfirm={() => saving.mutate({ cleanUpDaily: true, cleanUpCriteria: confirming })}
          onClose={() => setConfirming(undefined)}
        />
      )}
    </Section>
  );
}
