import { ChartColumn, Ellipsis, Pencil, Power, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useActor, useCan } from '@/components/shell/actor';
import { IconButton } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { ShortLink } from '@/lib/features/short-links/schema';

export function ShortLinkMenu({
  link,
  onEdit,
}: {
  link: ShortLink;
  onEdit: () => void;
}): ReactNode {
  const { id, source, enabled, version } = link;
  const [isDeleting, setDeleting] = useState(false);
  const changeToast = useChangeToast();
  const { fields } = useActor();
  const readOnly = !useCan()('edit') && 'Your account can only look';
  const cannotSwitch = fields?.includes('enabled') === false && 'Your account cannot set this';

  async function toggle(): Promise<void> {
    try {
      const body = { enabled: !enabled, version };
      const saved = await api.patch('/short-links/{id}', { id, body });
      changeToast(`${enabled ? 'Disabled' : 'Enabled'} ${source}`, saved.changeId);
    } catch (error) {
      toastFailure('Nothing was changed', error);
    }
  }

  async function remove(): Promise<void> {
    const { changeId } = await api.delete('/short-links/{id}', { id, query: { version } });
    changeToast(`Deleted ${source}`, changeId);
  }

  return (
    <>
      <Menu
        trigger={
          <IconButton size="sm" label={`Actions for ${source}`}>
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<Pencil />} disabledReason={readOnly} onSelect={onEdit}>
          Edit
        </MenuItem>
        <MenuItem icon={<ChartColumn />} href={`/admin/redirects/${id}`}>
          Statistics and details
        </MenuItem>
        <MenuItem
          icon={<Power />}
          disabledReason={readOnly || cannotSwitch}
          onSelect={() => void toggle()}
        >
          {enabled ? 'Disable' : 'Enable'}
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          danger
          icon={<Trash2 />}
          disabledReason={readOnly}
          onSelect={() => setDeleting(true)}
        >
          Delete
        </MenuItem>
      </Menu>
      <ConfirmDialog
        danger
        open={isDeleting}
        onOpenChange={setDeleting}
        title={`Delete ${source}?`}
        description="Wherever it is printed or shared, it stops working, and its key can be taken again. Disabling it keeps the key."
        confirmLabel="Delete short link"
        onConfirm={remove}
      />
    </>
  );
}
