'use client';

import { parseAsStringLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { Tab, TabList, TabPanel, Tabs } from '@/components/ui/tabs';
import { BatchTest } from './batch-test';
import { SingleTest } from './single-test';

const MODE = parseAsStringLiteral(['one', 'many']).withDefault('one');

export function TestScreen(): ReactNode {
  const [mode, setMode] = useQueryState('mode', MODE);
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Test tool"
        description="See what a visitor gets, and why. Tests count no hits."
      />
      <Tabs value={mode} onValueChange={(value) => void setMode(MODE.parse(value))}>
        <TabList label="What to test">
          <Tab value="one">One address</Tab>
          <Tab value="many">Many addresses</Tab>
        </TabList>
        <TabPanel value="one">
          <SingleTest />
        </TabPanel>
        <TabPanel value="many" keepMounted>
          <BatchTest />
        </TabPanel>
      </Tabs>
    </div>
  );
}
