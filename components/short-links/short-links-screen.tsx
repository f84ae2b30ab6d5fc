'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Link2, Plus, SearchX } from 'lucide-react';
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { SearchInput } from '@/components/ui/search-input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useHotkey } from '@/components/ui/use-hotkey';
import { useSettled } from '@/components/ui/use-settled';
import type { ShortLink } from '@/lib/features/short-links/schema';
import { ShareDialog } from './share-dialog';
import { ShortLinkDialog } from './short-link-dialog';
import { ShortLinkTable } from './short-link-table';

const STATE = { q: parseAsString.withDefault(''), page: parseAsInteger.withDefault(1) };
const PAGE_SIZE = 50;

export function ShortLinksScreen(): ReactNode {
  const [{ q, page }, setState] = useQueryStates(STATE);
  const [editing, setEditing] = useState<{ link?: ShortLink }>();
  const [sharing, setSharing] = useState<ShortLink>();
  const canEdit = useCan()('edit');
  useHotkey('c', () => setEditing({}), { enabled: canEdit });

  const query = { q: useSettled(q), page: Math.max(page, 1), pageSize: PAGE_SIZE };
  const links = useQuery({
    queryKey: ['short-links', query],
    queryFn: ({ signal }) => api.get('/short-links', { query, signal }),
    placeholderData: keepPreviousData,
  });
  const isBlank = links.data?.total === 0 && !links.isPlaceholderData && !q && !query.q;
  const createButton = (
    <Button
      variant="primary"
      icon={<Plus />}
      disabledReason={!canEdit && 'Your account can only look'}
      onClick={() => setEditing({})}
    >
      New short link
    </Button>
  );

  function list(): ReactNode {
    if (links.isError) return <ErrorState error={links.error} onRetry={links.refetch} />;
    if (!links.data) return <SkeletonRows />;
    if (isBlank) {
      return (
        <EmptyState
          icon={<Link2 />}
          title="No short links yet"
          description="Each comes with a QR code and counts its visits."
        >
          {createButton}
        </EmptyState>
      );
    }
    if (links.data.items.length === 0) {
      return (
        <EmptyState icon={<SearchX />} title="No short link matches">
          <Button onClick={() => void setState(null)}>Show all</Button>
        </EmptyState>
      );
    }
    return (
      <div className={links.isPlaceholderData ? 'opacity-60' : undefined}>
        <ShortLinkTable
          links={links.data.items}
          onShare={setSharing}
          onEdit={(link) => setEditing({ link })}
        />
        <div className="border-t px-3 py-2">
          <Pagination
            page={query.page}
            pageSize={PAGE_SIZE}
            total={links.data.total}
            onPageChange={(next) => void setState({ page: next })}
          />
        </div>
      </div>
    );
  }

  return (
    <>
      <PageHeader
        title="Short links"
        description="Addresses to print and share. You can change where they lead at any time."
        actions={!isBlank && createButton}
      />
      {!isBlank && (
        <SearchInput
          label="Search keys and targets"
          className="mb-3 sm:max-w-xs"
          value={q}
          onChange={(text) => void setState({ q: text, page: 1 })}
        />
      )}
      <Card flush>{list()}</Card>
      {editing && (
        <ShortLinkDialog
          link={editing.link}
          onCreated={setSharing}
          onClose={() => setEditing(undefined)}
        />
      )}
      {sharing && <ShareDialog link={sharing} onClose={() => setSharing(undefined)} />}
    </>
  );
}
