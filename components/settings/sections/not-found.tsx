import type { ReactNode } from 'react';
import { ListSetting, SettingsSection, type SectionProps } from './controls';

export function NotFoundSection({ form }: SectionProps): ReactNode {
  return (
    <SettingsSection title="Not found" description="Which dead URLs reach the inbox.">
      <ListSetting
        form={form}
        name="ignoredPaths"
        hint={
          <>
            Such as <code>/feed/*</code>, <code>*.map</code> or <code>example.com/old/*</code>,
            where <code>*</code> stands for anything and <code>%2A</code> for a real star. The usual
            probes of scanners are left out anyway.
          </>
        }
      />
    </SettingsSection>
  );
}
