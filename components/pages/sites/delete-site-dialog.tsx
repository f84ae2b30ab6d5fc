import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { countOf } from '@/lib/base/count-of';
import type { Site } from '@/lib/core/model/content-schema';
import { ReviewDialog } from '../review/review-dialog';
import { useDryRun } from '../review/use-dry-run';

export function DeleteSiteDialog({
  site,
  onClose,
}: {
  site: Site;
  onClose: () => void;
}): ReactNode {
  const changeToast = useChangeToast();
  const { id } = site;
  const dryRun = useDryRun(['delete site', id], () =>
    api.delete('/sites/{id}', { id, query: { dryRun: true } }),
  );
  const pages = dryRun.data
    ? countOf(dryRun.data.totals.pages, 'page or file', 'pages and files')
    : 'pages and files';

  async function remove(): Promise<void> {
    const { changeId } = await api.delete('/sites/{id}', { id });
    changeToast(`Deleted the site ${site.name}`, changeId);
  }

  return (
    <ReviewDialog
      danger
      title={`Delete “${site.name}”?`}
      description={`The site goes with its ${pages}. Its redirects stay. You can undo this.`}
      dryRun={dryRun}
      confirmLabel="Delete site"
      onConfirm={remove}
      onClose={onClose}
    />
  );
}
