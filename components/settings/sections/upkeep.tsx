import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { toText } from '@/components/clean-up/criteria-text';
import { DailyDialog } from '@/components/clean-up/daily-dialog';
import { describeCriteria } from '@/components/clean-up/describe-criteria';
import { ChoiceSetting, SettingsSection, SwitchSetting, type SectionProps } from './controls';
import { retentionName } from './labels';

const RETENTION_DAYS = [90, 180, 365, 731, 1826];

export function UpkeepSection({ form }: SectionProps): ReactNode {
  const { cleanUpCriteria, historyDays, dailyHitsDays } = form.values;
  const [isAsking, setAsking] = useState(false);
  return (
    <SettingsSection title="Upkeep" description="What Waypost deletes by itself, once a day.">
      <SwitchSetting
        form={{ ...form, set: (name, isOn) => (isOn ? setAsking(true) : form.set(name, isOn)) }}
        name="cleanUpDaily"
        hint={
          <>
            {describeCriteria(cleanUpCriteria)}.{' '}
            <Link
              href={{ pathname: '/admin/clean-up', query: toText(cleanUpCriteria) }}
              prefetch={false}
              className="link underline"
            >
              See what would go, or change the criteria
            </Link>
          </>
        }
      />
      <ChoiceSetting
        form={form}
        name="historyDays"
        hint="Older changes can no longer be seen or undone."
        choices={retentionChoices(historyDays)}
      />
      <ChoiceSetting
        form={form}
        name="dailyHitsDays"
        hint="Older days leave the charts. Each redirect keeps its total and its last hit."
        choices={retentionChoices(dailyHitsDays)}
      />
      {isAsking && (
        <DailyDialog
          criteria={cleanUpCriteria}
          after="of saving the settings"
          onConfirm={() => form.set('cleanUpDaily', true)}
          onClose={() => setAsking(false)}
        />
      )}
    </SettingsSection>
  );
}

/** The API can set any number of days. */
function retentionChoices(current: number | null): { value: number | null; label: string }[] {
  const days = [...new Set([...RETENTION_DAYS, current ?? []].flat())].sort((a, b) => a - b);
  return [...days, null].map((value) => ({ value, label: retentionName(value) }));
}
