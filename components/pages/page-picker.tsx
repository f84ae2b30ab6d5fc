import { useState, type ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { Input } from '@/components/ui/input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { enterTree } from '@/components/ui/tree-keys';
import { useSettled } from '@/components/ui/use-settled';
import type { Page } from '@/lib/core/model/content-schema';
import type { TreeItem } from '@/lib/features/pages/schema';
import { PageTree } from './page-tree';
import { SiteSelect } from './sites/site-select';
import { useSites } from './sites/use-sites';

interface PagePickerProps {
  title: string;
  /** Offers this site alone. */
  siteId?: string;
  /** Starts at the site with this host, if there is one. */
  host?: string;
  kind?: Page['kind'];
  obstacle?: (page: TreeItem) => string | false;
  footer?: ReactNode;
  onPick: (page: TreeItem) => void;
  onClose: () => void;
}

export function PagePicker(props: PagePickerProps): ReactNode {
  const { title, siteId, host, kind, obstacle, footer, onPick, onClose } = props;
  const { data: sites = [], isPending, error, refetch } = useSites();
  const [chosenId, setChosenId] = useState(siteId);
  const [search, setSearch] = useState('');
  const [openIds, setOpenIds] = useState<string[]>([]);
  const q = useSettled(search.trim());
  const shownId = chosenId ?? (sites.find((site) => site.host === host) ?? sites[0])?.id;
  const empty = (
    <EmptyState title="No pages yet" description="Add or sync a site's pages under Pages." />
  );

  function renderTree(): ReactNode {
    if (shownId !== undefined) {
      return (
        <PageTree
          {...{ openIds, obstacle, empty, onPick }}
          filter={{ siteId: shownId, kind, q }}
          onOpenChange={setOpenIds}
        />
      );
    }
    if (error) return <ErrorState error={error} onRetry={refetch} />;
    return isPending ? <SkeletonRows /> : empty;
  }

  return (
    <Dialog open size="lg" title={title} footer={footer} onOpenChange={onClose}>
      <div className="space-y-2" onKeyDown={enterTree}>
        <div className="flex gap-2 max-sm:flex-col">
          <Input
            type="search"
            aria-label="Search by title or path"
            placeholder="Search by title or path"
            autoComplete="off"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          {siteId === undefined && sites.length > 1 && (
            <SiteSelect sites={sites} value={shownId} onChange={setChosenId} />
          )}
        </div>
        <div className="-mx-2 h-[min(24rem,48dvh)] overflow-y-auto">{renderTree()}</div>
      </div>
    </Dialog>
  );
}
