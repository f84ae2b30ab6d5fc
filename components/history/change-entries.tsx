'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import { UrlText } from '@/components/ui/url-text';
import type { HistoryEntry } from '@/lib/features/history/schema';
import { DifferenceList } from './difference-list';
import { labelOf, viewOf } from './entry-views';

const PAGE_SIZE = 10;

/** All that one change did, a page at a time. */
export function ChangeEntries({ changeId }: { changeId: string }): ReactNode {
  const [page, setPage] = useState(1);
  const query = { page, pageSize: PAGE_SIZE };
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['change', changeId, query],
    queryFn: ({ signal }) => api.get('/changes/{id}', { id: changeId, query, signal }),
    placeholderData: keepPreviousData,
  });
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  if (!data) return <SkeletonRows count={2} />;
  return (
    <Card flush>
      <ul aria-label="Entries" className={clsx('divide-y', isPlaceholderData && 'opacity-60')}>
        {data.entries.map((entry) => (
          <EntryRow key={`${entry.subject} ${entry.subjectId} ${entry.label}`} entry={entry} />
        ))}
      </ul>
      {data.count > PAGE_SIZE && (
        <div className="border-t px-3 py-1.5">
          <Pagination {...query} total={data.count} onPageChange={setPage} />
        </div>
      )}
    </Card>
  );
}

function EntryRow({ entry }: { entry: HistoryEntry }): ReactNode {
  const { action, tone, href, differences, isWhole } = viewOf(entry);
  const [isOpen, setOpen] = useState(!isWhole);
  return (
    <li className="space-y-1 px-3 py-2">
      <div className="flex items-center gap-2">
        <Badge tone={tone}>{action}</Badge>
        <UrlText value={labelOf(entry)} href={href} />
        {isWhole && (
          <IconButton
            label="Fields"
            size="sm"
            className="-my-1 ml-auto"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <ChevronRight className={clsx('transition-transform', isOpen && 'rotate-90')} />
          </IconButton>
        )}
      </div>
      {isOpen && <DifferenceList differences={differences} />}
    </li>
  );
}
