import { use, type ReactNode } from 'react';
import { RuleStatistics } from '@/components/statistics/rule-statistics';
import { Tab, TabList, TabPanel, Tabs } from '@/components/ui/tabs';
import type { EditableField, Redirect } from '@/lib/core/model/rule-fields';
import type { Settings } from '@/lib/core/model/settings';
import { AccessTab } from './access-tab';
import { SwitchField } from './controls';
import { NotesTab } from './notes-tab';
import { SourceTab } from './source-tab';
import { TargetTab } from './target-tab';
import { FieldErrorsContext, firstError } from './use-rule-field';

const TABS = ['Source', 'Target', 'Statistics', 'Access', 'Notes'] as const;
export type TabName = (typeof TABS)[number];

/** Host, source and target stand above the tabs. */
const TAB_FIELDS: Record<TabName, EditableField[]> = {
  Source: [
    'match',
    'requirements',
    'conditions',
    'matchQuery',
    'caseSensitive',
    'strictSlash',
    'priority',
  ],
  Target: ['status', 'keepQuery', 'forceHttps'],
  Statistics: ['countHits'],
  Access: ['enabled', 'startsAt', 'endsAt', 'protected'],
  Notes: ['description', 'tags'],
};

export function tabOfFirstError(paths: string[]): TabName | undefined {
  const fields = paths.map((path) => path.split('.')[0]);
  return TABS.find((tab) => TAB_FIELDS[tab].some((field) => fields.includes(field)));
}

interface FormTabsProps {
  tab: TabName;
  onTabChange: (tab: TabName) => void;
  redirect: Redirect | null;
  settings: Settings;
}

export function FormTabs({ tab, onTabChange, redirect, settings }: FormTabsProps): ReactNode {
  const errors = use(FieldErrorsContext);
  return (
    <Tabs value={tab} onValueChange={(name) => onTabChange(name as TabName)} className="min-w-0">
      <TabList label="More about this redirect">
        {TABS.filter((name) => name !== 'Statistics' || settings.countHits).map((name) => (
          <Tab key={name} value={name} hasError={Boolean(firstError(errors, TAB_FIELDS[name]))}>
            {name}
          </Tab>
        ))}
      </TabList>
      <TabPanel keepMounted value="Source" className="space-y-5">
        <SourceTab />
      </TabPanel>
      <TabPanel value="Target" className="space-y-5">
        <TargetTab offered={settings.statuses} storedStatus={redirect?.status} />
      </TabPanel>
      <TabPanel value="Statistics" className="space-y-5">
        <SwitchField name="countHits" hint="Daily sums only. Nothing about a visitor is stored." />
        {redirect ? (
          <RuleStatistics redirect={redirect} />
        ) : (
          <p className="text-muted">Hits will show here once the redirect is saved.</p>
        )}
      </TabPanel>
      <TabPanel keepMounted value="Access" className="space-y-5">
        <AccessTab />
      </TabPanel>
      <TabPanel value="Notes" className="space-y-5">
        <NotesTab />
      </TabPanel>
    </Tabs>
  );
}
