import type { ReactNode } from 'react';
import { formatCount } from '@/components/ui/format';
import { ChoiceSetting, SettingsSection, SwitchSetting, type SectionProps } from '../controls';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const CACHE_TIMES = [0, 5 * MINUTE, HOUR, DAY, 7 * DAY, 30 * DAY, 365 * DAY];
const UNITS = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
] as const;

function cacheTimeName(seconds: number): string {
  if (seconds === 0) return 'Not at all';
  const [unit, length] = UNITS.find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return formatCount(seconds / length, unit);
}

export function AnswersSection({ form }: SectionProps): ReactNode {
  // The API can set any number of seconds.
  const cacheTimes = [...new Set([...CACHE_TIMES, form.values.permanentCacheSeconds])];
  return (
    <SettingsSection title="Answers" description="What visitors get back.">
      <SwitchSetting
        form={form}
        name="flattenChains"
        label="Shorten chains"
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
        label="Trailing slash on targets"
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
        label="Browsers remember a permanent redirect for"
        hint="Longer saves requests, but a correction takes as long to reach everyone. Nothing is remembered in the first 15 minutes after a redirect changed."
        choices={cacheTimes
          .sort((a, b) => a - b)
          .map((value) => ({ value, label: cacheTimeName(value) }))}
      />
    </SettingsSection>
  );
}
