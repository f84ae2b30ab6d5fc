import type { ReactNode } from 'react';
import { ListSetting, SettingsSection, SwitchSetting, type SectionProps } from './controls';

export function MatchingSection({ form }: SectionProps): ReactNode {
  return (
    <SettingsSection title="Matching" description="Which visits a redirect answers.">
      <SwitchSetting
        form={form}
        name="serveWww"
        hint={
          <>
            A redirect for <code>example.com</code> also answers on <code>www.example.com</code>.
          </>
        }
      />
      <ListSetting
        form={form}
        name="servedHosts"
        hint="The hosts that these redirects answer for, through a gateway, the middleware or directly. Loops across them are refused. Hosts that a site or a redirect names need no entry."
      />
      <ListSetting
        form={form}
        name="externalHosts"
        hint="Hosts that another server answers for. A redirect that leads there cannot loop back."
      />
      <ListSetting
        form={form}
        name="trackingParameters"
        hint={
          <>
            Ignored when queries are compared, so <code>/p?id=7</code> also answers{' '}
            <code>/p?id=7&amp;gclid=x</code>. A final <code>*</code> stands for any ending.
          </>
        }
      />
      <ListSetting
        form={form}
        name="restrictedSources"
        hint={
          <>
            Paths that editors may not redirect, such as <code>/login</code> or{' '}
            <code>/checkout/*</code>, where <code>*</code> stands for anything. Manual and imported
            redirects that exist stop answering there too.
          </>
        }
      />
    </SettingsSection>
  );
}
