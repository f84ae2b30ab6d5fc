import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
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
  const { id, version } = page;

  function tryOut(instead: Instead | undefined): Promise<ContentReport> {
    return api.delete('/pages/{id}', { id, body: { instead }, query: { dryRun: true } });
  }

  async function remove(instead: Instead | undefined): Promise<void> {
    const body = { instead, version };
    const { changeId } = await api.delete('/pages/{id}', { id, body });
    onDeleted?.();
    changeToast(`Deleted ${page.path}`, changeId);
  }

  return (
    <RemovalDialog page={page} verb="Delete" onTry={tryOut} onConfirm={remove} onClose={onClose} />
  );
}
