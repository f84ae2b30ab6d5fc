import type { ReactNode } from 'react';
import { SettingsSection, SwitchSetting, type SectionProps } from './controls';

export function StatisticsSection({ form }: SectionProps): ReactNode {
  return (
    <SettingsSection title="Statistics" description="What is recorded about visits.">
      <SwitchSetting
        form={form}
        name="countHits"
        hint="A sum for each redirect and day, and no IP addresses. Turned off, the figures are hidden but not deleted."
      />
    </SettingsSection>
  );
}
