import type { ReactNode } from 'react';
import { ChoiceSetting, SettingsSection, SwitchSetting, type SectionProps } from './controls';
import { CACHE_TIMES, cacheTimeName } from './labels';

export function AnswersSection({ form }: SectionProps): ReactNode {
  // The API can set any number of seconds.
  const cacheTimes = [...new Set([...CACHE_TIMES, form.values.permanentCacheSeconds])];
  return (
    <SettingsSection title="Answers" description="What visitors get back.">
      <SwitchSetting
        form={form}
        name="flattenChains"
        hint={
          <>
            Where <code>/a</code> leads to <code>/b</code> and <code>/b</code> to <code>/c</code>,
            visitors go straight to <code>/c</code>. The redirects stay as they are.
          </>
        }
      />
      <ChoiceSetting
        form={form}
        name="trailingSlash"
        hint={
          <>
            For targets that are paths. Files, such as <code>/terms.pdf</code>, are left alone.
          </>
        }
        choices={[
          { value: 'keep', label: 'Keep as written' },
          { value: 'add', label: 'Add: /new becomes /new/' },
          { value: 'remove', label: 'Remove: /new/ becomes /new' },
        ]}
      />
      <ChoiceSetting
        form={form}
        name="permanentCacheSeconds"
        hint="Longer saves requests, but a correction takes as long to reach everyone. Nothing is remembered in the first 15 minutes after a redirect changed."
        choices={cacheTimes
          .sort((a, b) => a - b)
          .map((value) => ({ value, label: cacheTimeName(value) }))}
      />
    </SettingsSection>
  );
}
