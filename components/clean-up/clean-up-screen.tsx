'use client';

import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { useSettled } from '@/components/ui/use-settled';
import { DEFAULT_CRITERIA } from '@/lib/core/model/clean-up-criteria';
import { CriteriaFields } from './criteria-fields';
import { fromText, toText, type CriteriaText } from './criteria-text';
import { DailySchedule } from './daily-schedule';
import { DryRun } from './dry-run';

const STATE = Object.fromEntries(
  Object.entries(toText(DEFAULT_CRITERIA)).map(([name, usual]) => [
    name,
    parseAsString.withDefault(usual),
  ]),
) as Record<keyof CriteriaText, ReturnType<typeof parseAsString.withDefault>>;

export function CleanUpScreen(): ReactNode {
  const [text, setText] = useQueryStates(STATE);
  const { criteria, errors } = fromText(text);
  const typed = JSON.stringify(text);
  const isTyping = useSettled(typed) !== typed;
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Clean-up"
        description="Delete redirects that nobody needs any more. You see them first, and can undo it afterwards."
      />
      <div className="space-y-7">
        <Card>
          <CriteriaFields text={text} errors={errors} onChange={(next) => void setText(next)} />
        </Card>
        <DryRun criteria={criteria} isTyping={isTyping} />
        <DailySchedule criteria={criteria} />
      </div>
    </div>
  );
}
