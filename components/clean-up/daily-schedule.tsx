import { useMutation } from '@tanstack/react-query';
import { CalendarClock } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useSettings } from '@/components/api/use-settings';
import { useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card, Section } from '@/components/ui/card';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { Settings } from '@/lib/core/model/settings';
import { describeCriteria } from './describe-criteria';

export function DailySchedule({ criteria }: { criteria: Criteria | undefined }): ReactNode {
  const settings = useSettings().data;
  const notAllowed = !useCan()('administer') && 'Only an administrator can change this';
  const changeToast = useChangeToast();
  const saving = useMutation({
    mutationFn: (body: Partial<Settings>) => api.patch('/settings', { body }),
    onSuccess: ({ changeId }, { cleanUpDaily }) =>
      changeToast(`The daily clean-up is ${cleanUpDaily ? 'on' : 'off'}`, changeId),
    onError: (error) => toast.error('Nothing was changed', { description: error.message }),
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
          <p className="min-w-0 wrap-anywhere text-muted">
            {isOn ? `${scheduled}.` : 'Once on, it runs within a minute, and then every day.'}
          </p>
        </div>
        {isOn && (
          <Button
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
            disabledReason={notAllowed || (!criteria && 'Mend the marked criterion')}
            onClick={() => saving.mutate({ cleanUpDaily: true, cleanUpCriteria: criteria })}
          >
            Run daily with these criteria
          </Button>
        )}
      </Card>
    </Section>
  );
}
