import type { ReactNode } from 'react';
import { api, apiResponse } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import type { ContentReport, Instead, TreeItem } from '@/lib/features/pages/schema';
import { RemovalDialog } from './removal-dialog';

interface DeletePageDialogProps {
  page: TreeItem;
  onDeleted?: () => void;
  onClose: () => void;
}

export function DeletePageDialog({ page, onDeleted, onClose }: DeletePageDialogProps): ReactNode {
  const changeToast = useChangeToast();
  const route = `/pages/${page.id}`;

  function tryOut(instead: Instead | undefined): Promise<ContentReport> {
    return api(route, { method: 'DELETE', body: { instead }, query: { dryRun: true } });
  }

  async function remove(instead: Instead | undefined): Promise<void> {
    const body = { instead, version: page.version };
    const { headers } = await apiResponse(route, { method: 'DELETE', body });
    onDeleted?.();
    changeToast(`Deleted ${page.path}`, headers.get('waypost-change-id'));
  }

  return (
    <RemovalDialog page={page} verb="Delete" onTry={tryOut} onConfirm={remove} onClose={onClose} />
  );
}
