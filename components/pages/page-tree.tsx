import clsx from 'clsx';
import { SearchX } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { EmptyState } from '@/components/ui/empty-state';
import { errorMessage } from '@/components/ui/error-message';
import { formatNumber } from '@/components/ui/format';
import { SkeletonRows } from '@/components/ui/skeleton';
import { moveInTree } from '@/components/ui/tree-keys';
import { indent, TreeRow, type RowOptions } from './tree-row';
import { BATCH_SIZE, usePages, type PageFilter } from './use-pages';

interface TreeOptions extends RowOptions {
  /** With a `q`, the tree becomes the flat list of what was found. */
  filter: PageFilter;
  openIds: readonly string[];
  onOpenChange: (openIds: string[]) => void;
  /** Shown for a site without pages. */
  empty: ReactNode;
}

/** A site's pages. A level is loaded when it is unfolded, so the size of the site does not matter. */
export function PageTree(options: TreeOptions): ReactNode {
  return (
    <div className="@container" onKeyDown={moveInTree}>
      <Level key={options.filter.siteId} parentId="root" depth={0} options={options} />
    </div>
  );
}

interface LevelProps {
  parentId: string;
  depth: number;
  options: TreeOptions;
}

function Level({ parentId, depth, options }: LevelProps): ReactNode {
  const { filter, openIds, onOpenChange, empty, ...rowOptions } = options;
  const isSearch = Boolean(filter.q) && depth === 0;
  const query = usePages(isSearch ? filter : { ...filter, q: undefined, parentId });
  const batches = query.data?.pages ?? [];
  // A page added between two batches pushes one that is already here into the next.
  const pages = new Map(batches.flatMap(({ items }) => items).map((page) => [page.id, page]));
  const left = (batches.at(-1)?.total ?? 0) - pages.size;

  function showMore({ currentTarget }: MouseEvent<HTMLElement>): void {
    // The button moves down or goes, so the keyboard carries on from the row above it.
    const rowAbove = currentTarget.closest('li')?.previousElementSibling;
    rowAbove?.querySelector<HTMLElement>('[data-tree-stop]')?.focus({ preventScroll: true });
    void query.fetchNextPage();
  }

  if (query.isPending) {
    return (
      <div style={indent(depth)} className="p-1">
        <SkeletonRows count={depth === 0 ? 6 : 1} />
      </div>
    );
  }
  if (query.isSuccess && pages.size === 0 && depth === 0) {
    return isSearch ? <NothingFound /> : empty;
  }
  return (
    <ul
      aria-label={depth === 0 ? 'Pages and files' : undefined}
      className={clsx('transition-opacity', query.isPlaceholderData && 'opacity-60')}
    >
      {[...pages.values()].map((page) => {
        const isOpen = page.hasChildren && !isSearch ? openIds.includes(page.id) : null;
        const toggle = (): void =>
          onOpenChange(isOpen ? openIds.filter((id) => id !== page.id) : [...openIds, page.id]);
        return (
          <li key={page.id}>
            <TreeRow {...rowOptions} page={page} depth={depth} isOpen={isOpen} onToggle={toggle} />
            {isOpen && <Level parentId={page.id} depth={depth + 1} options={options} />}
          </li>
        );
      })}
      {query.hasNextPage && (
        <li style={indent(depth)} className="flex items-center gap-2 py-1">
          <Button
            data-tree-stop
            size="sm"
            className="ml-7"
            busy={query.isFetchingNextPage}
            onClick={showMore}
          >
            Show {Math.min(left, BATCH_SIZE)} more
          </Button>
          <span className="text-xs text-muted">{formatNumber(left)} left</span>
        </li>
      )}
      {query.error && (
        <li style={indent(depth)} className="p-1">
          <Callout
            tone="danger"
            title="These pages could not be loaded"
            actions={<Button onClick={() => void query.refetch()}>Try again</Button>}
          >
            {errorMessage(query.error)}
          </Callout>
        </li>
      )}
    </ul>
  );
}

function NothingFound(): ReactNode {
  return (
    <EmptyState
      icon={<SearchX />}
      title="Nothing matches"
      description="The search looks at the titles and paths of this site."
    />
  );
}
