import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import type { CSSProperties, ReactNode } from 'react';
import { editorHref } from '@/components/shared/page-addresses';
import { UrlText } from '@/components/ui/url-text';
import type { TreeItem } from '@/lib/features/pages/schema';
import { PageIcon, PageState } from './page-marks';

/** What a tree's rows do. Without `onPick`, a row leads to its page's editor. */
export interface RowOptions {
  onPick?: (page: TreeItem) => void;
  /** Why this page cannot be picked, if so. */
  obstacle?: (page: TreeItem) => string | false;
  actions?: (page: TreeItem) => ReactNode;
}

interface TreeRowProps extends RowOptions {
  page: TreeItem;
  depth: number;
  /** Null where there is nothing to unfold. */
  isOpen: boolean | null;
  onToggle: () => void;
}

/** Deep rows stop moving in, or a phone would have no room for their titles. */
export function indent(depth: number): CSSProperties {
  return { paddingLeft: `calc(0.25rem + min(${depth * 1.25}rem, 25%))` };
}

export function TreeRow(props: TreeRowProps): ReactNode {
  const { page, depth, isOpen, onToggle, onPick, obstacle, actions } = props;
  const reason = obstacle?.(page);
  const look =
    'flex min-h-9 min-w-0 flex-1 items-center gap-2 rounded-md px-1 py-1 text-left -outline-offset-2 aria-disabled:cursor-not-allowed aria-disabled:text-muted';
  const content = (
    <>
      <PageIcon page={page} />
      <span className="flex min-w-0 flex-1 gap-x-3 @max-lg:flex-col @lg:items-center">
        <span className="truncate font-medium @lg:max-w-3/5 @lg:shrink-0">{page.title}</span>{' '}
        <UrlText value={page.path} className="text-muted" />
      </span>{' '}
      <PageState page={page} />
    </>
  );
  return (
    <div style={indent(depth)} className="flex items-center gap-0.5 rounded-md pr-1 hover:bg-hover">
      {isOpen === null ? (
        <span className="w-6 shrink-0" />
      ) : (
        <button
          data-tree-fold
          type="button"
          tabIndex={-1}
          aria-label={`Below ${page.title}`}
          aria-expanded={isOpen}
          onClick={onToggle}
          className="grid h-9 w-6 shrink-0 place-items-center rounded text-muted hover:text-ink"
        >
          <ChevronRight className={clsx('transition-transform', isOpen && 'rotate-90')} />
        </button>
      )}
      {onPick ? (
        <button
          data-tree-stop
          type="button"
          title={reason || undefined}
          aria-disabled={Boolean(reason)}
          aria-expanded={isOpen ?? undefined}
          onClick={() => !reason && onPick(page)}
          className={look}
        >
          {content}
        </button>
      ) : (
        <Link
          data-tree-stop
          href={editorHref(page.id)}
          prefetch={false}
          aria-expanded={isOpen ?? undefined}
          className={look}
        >
          {content}
        </Link>
      )}
      {actions?.(page)}
    </div>
  );
}
