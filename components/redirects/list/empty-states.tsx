import { useMutation } from '@tanstack/react-query';
import { Plus, SearchX, Signpost, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useActor, useCan } from '@/components/shell/actor';
import { Button, LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { countOf } from '@/lib/base/count-of';

export function NothingYet(): ReactNode {
  const canEdit = useCan()('edit');
  const { hosts, fields } = useActor();
  const isUnlimited = hosts.length === 0 && fields === null;
  return (
    <EmptyState
      icon={<Signpost />}
      title="No redirects yet"
      description={
        canEdit
          ? 'A redirect sends visitors from an old address to a new one. Write the first, or bring the ones you have.'
          : 'They appear here once an editor adds them.'
      }
    >
      {canEdit && (
        <>
          <LinkButton variant="primary" icon={<Plus />} href="/admin/redirects/new">
            Create a redirect
          </LinkButton>
          <LinkButton icon={<Upload className="text-muted" />} href="/admin/redirects/import">
            Import a file
          </LinkButton>
          {isUnlimited && (
            <div className="w-full">
              <ExampleSiteButton />
            </div>
          )}
        </>
      )}
    </EmptyState>
  );
}

export function ExampleSiteButton(): ReactNode {
  const changeToast = useChangeToast();
  const adding = useMutation({
    mutationFn: () => api.post('/examples'),
    onSuccess: ({ count, changeId }) =>
      changeToast(`Added ${countOf(count, 'example redirect')}`, changeId, {
        description: 'Each has the tag “example”.',
      }),
    onError: (error) => toastFailure('The examples were not added', error),
  });
  return (
    <Button variant="ghost" busy={adding.isPending} onClick={() => adding.mutate()}>
      Try an example site
    </Button>
  );
}

export function NothingMatches({
  title = 'No redirect matches',
  onClear,
}: {
  title?: string;
  onClear: () => void;
}): ReactNode {
  return (
    <EmptyState
      icon={<SearchX />}
      title={title}
      description="Try a shorter search, or fewer filters."
    >
      <Button onClick={onClear}>Clear search and filters</Button>
    </EmptyState>
  );
}
