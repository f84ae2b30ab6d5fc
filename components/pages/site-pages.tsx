import { Files, Plus, RefreshCw, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsArrayOf, parseAsString, useQueryState } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { newPageHref } from '@/components/shared/page-addresses';
import { useCan } from '@/components/shell/actor';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Kbd } from '@/components/ui/kbd';
import { PageHeader } from '@/components/ui/page-header';
import { SearchInput } from '@/components/ui/search-input';
import { enterTree } from '@/components/ui/tree-keys';
import { useHotkey } from '@/components/ui/use-hotkey';
import { useSettled } from '@/components/ui/use-settled';
import type { Site } from '@/lib/core/model/content-schema';
import type { TreeItem } from '@/lib/features/pages/schema';
import { DeletePageDialog } from './delete-page-dialog';
import { PageTree } from './page-tree';
import { RowMenu } from './row-menu';
import { SyncDialog } from './sites/sync-dialog';
import { UploadDialog } from './upload-dialog';

type Task =
  | { name: 'sync' }
  | { name: 'upload'; parent: TreeItem | null }
  | { name: 'delete'; page: TreeItem };

/** One site's tree, with all that can be done in it. */
export function SitePages({ site, switcher }: { site: Site; switcher: ReactNode }): ReactNode {
  const router = useRouter();
  const canEdit = useCan()('edit');
  const [search, setSearch] = useQueryState('q', { defaultValue: '' });
  const [openIds, setOpenIds] = useQueryState(
    'open',
    parseAsArrayOf(parseAsString).withDefault([]),
  );
  const [task, setTask] = useState<Task | null>(null);
  const q = useSettled(search.trim());
  const endTask = (): void => setTask(null);
  useHotkey('c', () => router.push(newPageHref(site.id)), { enabled: canEdit });

  function uploadBelow(parent: TreeItem): void {
    setTask({ name: 'upload', parent });
    if (!openIds.includes(parent.id)) void setOpenIds([...openIds, parent.id]);
  }

  const actions = (
    <>
      <Button icon={<RefreshCw />} onClick={() => setTask({ name: 'sync' })}>
        Sync
      </Button>
      <Button icon={<Upload />} onClick={() => setTask({ name: 'upload', parent: null })}>
        Upload files
      </Button>
      <LinkButton variant="primary" icon={<Plus />} href={newPageHref(site.id)}>
        New page <Kbd>C</Kbd>
      </LinkButton>
    </>
  );
  const empty = (
    <EmptyState
      icon={<Files />}
      title="No pages yet"
      description="Write pages here, or bring in the URLs of a site that another CMS serves."
    >
      {canEdit && (
        <>
          <LinkButton href={newPageHref(site.id)}>Write the first page</LinkButton>
          <Button onClick={() => setTask({ name: 'sync' })}>Upload a sitemap</Button>
        </>
      )}
    </EmptyState>
  );
  return (
    <div className="max-w-5xl">
      <PageHeader title="Pages" actions={canEdit && actions} />
      <div className="space-y-3" onKeyDown={enterTree}>
        <div className="flex justify-between gap-2 max-sm:flex-col">
          {switcher}
          <SearchInput
            label="Search by title or path"
            className="sm:w-72"
            value={search}
            onChange={(text) => void setSearch(text)}
          />
        </div>
        <Card flush className="p-1">
          <PageTree
            filter={{ siteId: site.id, q }}
            openIds={openIds}
            onOpenChange={(ids) => void setOpenIds(ids)}
            empty={empty}
            actions={(page) => (
              <RowMenu
                page={page}
                onUpload={() => uploadBelow(page)}
                onDelete={() => setTask({ name: 'delete', page })}
              />
            )}
          />
        </Card>
      </div>
      {task?.name === 'sync' && <SyncDialog site={site} onClose={endTask} />}
      {task?.name === 'upload' && (
        <UploadDialog site={site} parent={task.parent} onClose={endTask} />
      )}
      {task?.name === 'delete' && <DeletePageDialog page={task.page} onClose={endTask} />}
    </div>
  );
}
