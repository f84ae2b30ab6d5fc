'use client';

import { useState, type ReactNode } from 'react';
import { ChangeList } from './change-list';

const PAGE_SIZE = 10;

/** The changes to one redirect, each with Undo. It brings its own frame, but no heading. */
export function RuleHistory({ ruleId }: { ruleId: string }): ReactNode {
  const [page, setPage] = useState(1);
  return (
    <ChangeList
      query={{ ruleId, page, pageSize: PAGE_SIZE }}
      onPageChange={setPage}
      empty={<p className="p-4 text-muted">No change to this redirect is on record.</p>}
    />
  );
}
