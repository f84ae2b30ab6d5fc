import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { ListSetting, SettingsSection, type SectionProps } from './controls';
import { SETTING_LABELS } from './labels';

export function ShortLinksSection({ form }: SectionProps): ReactNode {
  const { shortLinkPath, formerShortLinkPaths, shortLinkFallback } = form.values;
  return (
    <SettingsSection
      title="Short links"
      description="Where they live, and what a mistyped one does."
    >
      <Field
        label={SETTING_LABELS.shortLinkPath}
        hint="For new links. Those that exist keep their address, since they may be in print."
        error={form.errorOf('shortLinkPath')}
      >
        <Input
          mono
          value={shortLinkPath}
          onChange={(event) => form.set('shortLinkPath', event.target.value)}
        />
      </Field>
      {formerShortLinkPaths.length > 0 && (
        <ListSetting
          form={form}
          name="formerShortLinkPaths"
          hint="Remove one, and its links go on working as ordinary redirects."
        />
      )}
      <Field
        optional
        label={SETTING_LABELS.shortLinkFallback}
        hint="A path or a URL, for disabled and expired links too. Without one they are not found."
        error={form.errorOf('shortLinkFallback')}
      >
        <Input
          mono
          value={shortLinkFallback ?? ''}
          onChange={(event) => form.set('shortLinkFallback', event.target.value || null)}
        />
      </Field>
    </SettingsSection>
  );
}
