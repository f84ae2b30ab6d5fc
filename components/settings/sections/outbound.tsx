import type { ReactNode } from 'react';
import { ListSetting, SettingsSection, SwitchSetting, type SectionProps } from './controls';

export function OutboundSection({ form }: SectionProps): ReactNode {
  return (
    <SettingsSection title="Outgoing requests" description="What Waypost asks of other servers.">
      <SwitchSetting
        form={form}
        name="checkTargets"
        hint="Requests the target of each enabled redirect, and marks those that answer 404 or 410 as broken."
      />
      <ListSetting
        form={form}
        name="allowedAddresses"
        hint={
          <>
            The target check and webhooks reach only the public internet, and these: addresses such
            as <code>10.0.0.5</code>, or ranges such as <code>10.0.0.0/24</code>.
          </>
        }
      />
    </SettingsSection>
  );
}
