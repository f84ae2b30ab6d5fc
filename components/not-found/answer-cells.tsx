import Link from 'next/link';
import type { ReactNode } from 'react';
import { editorHref } from '@/components/shared/page-addresses';
import { Confidence } from '@/components/suggestions/confidence';
import { UrlText } from '@/components/ui/url-text';
import { readableUrl } from '@/lib/core/engine';
import type { Cover, NotFoundItem } from '@/lib/features/not-found/inbox-schema';

interface SuggestionCellProps {
  item: NotFoundItem;
  /** Shows the other suggestions. */
  onMore: (() => void) | null;
}

export function SuggestionCell({ item, onMore }: SuggestionCellProps): ReactNode {
  const [best, ...others] = item.suggestions;
  if (!best) {
    const text = item.siteId === null ? 'No site to suggest from' : 'No page is close enough';
    return <span className="text-xs text-muted">{text}</span>;
  }
  return (
    <>
      <UrlText value={readableUrl(best.path)} />
      <div className="flex items-center gap-1.5 text-xs text-muted">
        <Confidence value={best.confidence} />
        <span className="truncate" title={best.reason}>
          {best.reason}
        </span>
        {onMore && others.length > 0 && (
          <button type="button" className="link shrink-0 rounded-xs" onClick={onMore}>
            {others.length} more
          </button>
        )}
      </div>
    </>
  );
}

export function CoverCell({ cover, host }: { cover: Cover; host: string }): ReactNode {
  const { by, id, status, location } = cover;
  const name = by === 'page' ? 'A published page' : `A ${status} ${location ? 'redirect' : 'rule'}`;
  const href = id && (by === 'page' ? editorHref(id) : `/admin/redirects/${id}`);
  const ownOrigin = `https://${host}/`;
  const target = location?.startsWith(ownOrigin) ? location.slice(ownOrigin.length - 1) : location;
  return (
    <>
      {target && <UrlText value={readableUrl(target)} />}
      <p className="text-xs text-muted">
        {href ? (
          <Link href={href} prefetch={false} className="link">
            {name}
          </Link>
        ) : (
          name
        )}
      </p>
    </>
  );
}
