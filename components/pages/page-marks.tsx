import { FileText, House, Lock, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Page } from '@/lib/core/model/content-schema';
import type { TreeItem } from '@/lib/features/pages/schema';

export function PageIcon({ page }: { page: Pick<Page, 'kind' | 'slug'> }): ReactNode {
  if (page.kind === 'file') return <Paperclip className="text-muted" />;
  return page.slug === '' ? <House className="text-muted" /> : <FileText className="text-muted" />;
}

/** Nothing for the usual page, which is published and ours. */
export function PageState({
  page,
}: {
  page: Page & Partial<Pick<TreeItem, 'hiddenBy'>>;
}): ReactNode {
  if (page.hiddenBy) return <Badge tone="danger">Hidden by a redirect</Badge>;
  if (!page.external) return !page.published && <Badge tone="warning">Draft</Badge>;
  return (
    <span
      title="An outside CMS owns it, so it is read-only here"
      className="inline-flex shrink-0 items-center gap-1 text-xs font-normal text-muted"
    >
      <Lock className="size-3" />
      Synced
    </span>
  );
}
