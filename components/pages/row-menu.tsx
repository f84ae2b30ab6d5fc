import { Ellipsis, ExternalLink, Pencil, Plus, Trash2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { editorHref, liveUrl, newPageHref } from '@/components/shared/page-addresses';
import { useCan } from '@/components/shell/actor';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { Page } from '@/lib/core/model/content-schema';

interface RowMenuProps {
  page: Page;
  onUpload: () => void;
  onDelete: () => void;
}

export function RowMenu({ page, onUpload, onDelete }: RowMenuProps): ReactNode {
  const isEditable = useCan()('edit') && !page.external;
  const url = liveUrl(page);
  return (
    <Menu
      trigger={
        <IconButton size="sm" label={`Actions for ${page.title}`}>
          <Ellipsis />
        </IconButton>
      }
    >
      <MenuItem
        icon={<ExternalLink />}
        disabledReason={url === null && 'Publish it first'}
        onSelect={() => url && window.open(url, '_blank', 'noreferrer')}
      >
        Open live
      </MenuItem>
      {isEditable && (
        <>
          <MenuItem icon={<Pencil />} href={editorHref(page.id)}>
            Edit or move
          </MenuItem>
          {page.kind === 'page' && (
            <>
              <MenuItem icon={<Plus />} href={newPageHref(page.siteId, page.id)}>
                New page below
              </MenuItem>
              <MenuItem icon={<Upload />} onSelect={onUpload}>
                Upload files below
              </MenuItem>
            </>
          )}
          <MenuSeparator />
          <MenuItem danger icon={<Trash2 />} onSelect={onDelete}>
            Delete
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
