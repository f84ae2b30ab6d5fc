import { Plus, Settings2, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { Site } from '@/lib/core/model/content-schema';
import { DeleteSiteDialog } from './delete-site-dialog';
import { SiteDialog } from './site-dialog';
import { SiteSelect } from './site-select';

interface SiteSwitcherProps {
  sites: Site[];
  site: Site;
  onChange: (siteId: string) => void;
}

/** Chooses the site on show. Administrators also add, edit and delete sites here. */
export function SiteSwitcher({ sites, site, onChange }: SiteSwitcherProps): ReactNode {
  const can = useCan();
  const [task, setTask] = useState<'add' | 'edit' | 'delete' | null>(null);
  const endTask = (): void => setTask(null);
  return (
    <div className="flex min-w-0 gap-2">
      <SiteSelect sites={sites} value={site.id} onChange={onChange} />
      {can('administer') && (
        <Menu
          align="start"
          trigger={
            <IconButton label="Manage sites" variant="secondary">
              <Settings2 />
            </IconButton>
          }
        >
          <MenuItem icon={<Settings2 />} onSelect={() => setTask('edit')}>
            Site settings
          </MenuItem>
          <MenuItem icon={<Plus />} onSelect={() => setTask('add')}>
            Add a site
          </MenuItem>
          <MenuSeparator />
          <MenuItem danger icon={<Trash2 />} onSelect={() => setTask('delete')}>
            Delete this site
          </MenuItem>
        </Menu>
      )}
      {task === 'add' && <SiteDialog onAdded={onChange} onClose={endTask} />}
      {task === 'edit' && <SiteDialog site={site} onClose={endTask} />}
      {task === 'delete' && <DeleteSiteDialog site={site} onClose={endTask} />}
    </div>
  );
}
