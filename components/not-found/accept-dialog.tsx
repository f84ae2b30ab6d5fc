import { useMutation, useQuery } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Confidence } from '@/components/suggestions/confidence';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import { readableUrl } from '@/lib/core/engine';
import type { NotFoundFilter, Resolution } from '@/lib/features/not-found/inbox-schema';
import { confidenceOptions } from './inbox-filters';
import { RejectedList } from './rejected-list';
import type { InboxActions } from './use-inbox-actions';

const USUAL_CONFIDENCE = 0.9;
const PAGE_SIZE = 50;

interface AcceptDialogProps {
  filter: NotFoundFilter;
  actions: InboxActions;
  onClose: () => void;
}

/** Shows what accepting all suggestions of a filter would do, and then does exactly that. */
export function AcceptDialog({ filter, actions, onClose }: AcceptDialogProps): ReactNode {
  const [minConfidence, setMinConfidence] = useState(filter.minConfidence ?? USUAL_CONFIDENCE);
  const body = { action: 'accept', filter: { ...filter, minConfidence }, dryRun: true } as const;
  const preview = useQuery({
    queryKey: ['accept-preview', useId(), body],
    queryFn: ({ signal }) => api.post('/not-found/resolve', { body, signal }),
    // What is on the screen must not change under the editor's hand.
    staleTime: 'static',
    gcTime: 0,
  });
  const { items = [], rejected = [] } = preview.data ?? {};
  const choices = items.flatMap(({ id, target }) => (target === null ? [] : { id, target }));
  const accept = useMutation({
    mutationFn: () => actions.run({ action: 'choose', choices }),
    onSuccess: onClose,
  });

  function renderPreview(): ReactNode {
    if (preview.isError) return <ErrorState error={preview.error} onRetry={preview.refetch} />;
    if (preview.isPending) {
      return (
        <>
          <p className="text-muted">
            Finding the pages. With many thousands of dead URLs, this can take a minute.
          </p>
          <SkeletonRows count={5} />
        </>
      );
    }
    if (items.length > 0) return <Preview key={minConfidence} items={items} />;
    return <Callout>No dead URL here has such a suggestion. Try a lower confidence.</Callout>;
  }

  return (
    <Dialog
      open
      size="lg"
      onOpenChange={onClose}
      title="Accept suggestions"
      description="Each dead URL that matches your filters is redirected to its best suggestion, in one change that you can undo."
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            busy={accept.isPending}
            disabledReason={items.length === 0 && 'There is nothing to accept yet'}
            onClick={() => accept.mutate()}
          >
            Redirect {items.length > 0 && countOf(items.length, 'dead URL')}
          </Button>
        </>
      }
    >
      <div className="space-y-3">
        <Field label="Confidence">
          <Select
            className="w-48"
            value={minConfidence}
            onChange={({ target }) => setMinConfidence(Number(target.value))}
          >
            {confidenceOptions(filter.minConfidence).map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
        {accept.isError && <Callout tone="danger">{accept.error.message}</Callout>}
        {renderPreview()}
        {rejected.length > 0 && (
          <>
            <p className="font-medium">{countOf(rejected.length, 'dead URL')} will be left out</p>
            <RejectedList rejected={rejected} />
          </>
        )}
      </div>
    </Dialog>
  );
}

function Preview({ items }: { items: Resolution[] }): ReactNode {
  const [page, setPage] = useState(1);
  const confidenceOf = ({ suggestion }: Resolution): number => suggestion?.confidence ?? 0;
  const shown = items
    .toSorted((one, other) => confidenceOf(one) - confidenceOf(other))
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return (
    <div className="overflow-clip rounded-lg border">
      <p className="border-b bg-subtle px-3 py-2 text-xs font-medium text-muted">
        The least sure first
      </p>
      <ul
        key={page}
        aria-label="Redirects to make"
        tabIndex={0}
        className="max-h-[34dvh] divide-y overflow-y-auto -outline-offset-2"
      >
        {shown.map((item) => (
          <li key={item.id} className="flex items-center gap-3 px-3 py-1.5">
            <span className="grid min-w-0 flex-1 gap-x-2 sm:grid-cols-2">
              <UrlText value={readableUrl(item.id)} />
              <span className="flex min-w-0 items-center gap-2">
                <ArrowRight aria-label="to" className="size-3 text-muted" />
                <UrlText value={readableUrl(item.suggestion?.path ?? '')} />
              </span>
            </span>
            <span className="flex w-24 justify-end">
              <Confidence value={confidenceOf(item)} />
            </span>
          </li>
        ))}
      </ul>
      {items.length > PAGE_SIZE && (
        <div className="border-t px-3 py-1.5">
          <Pagination
            page={page}
            pageSize={PAGE_SIZE}
            total={items.length}
            onPageChange={setPage}
          />
        </div>
      )}
    </div>
  );
}
