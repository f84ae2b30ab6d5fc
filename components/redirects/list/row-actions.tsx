import { useMutation } from '@tanstack/react-query';
import { CopyPlus, Ellipsis, Eye, FlaskConical, Pause, Pencil, Play, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api, apiResponse } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useActor, useCan } from '@/components/shell/actor';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { SavedRedirect } from '@/lib/redirects/saved-redirect';
import type { Redirect } from '@/lib/rules/schema';
import { fieldRefusal } from './field-refusal';

export function RowActions({ rule }: { rule: Redirect }): ReactNode {
  const canEdit = useCan()('edit');
  const actor = useActor();
  const changeToast = useChangeToast();
  const path = `/redirects/${rule.id}`;
  const switchVerb = rule.enabled ? 'Disable' : 'Enable';

  const change = useMutation({
    mutationFn: (request: () => Promise<void>) => request(),
    onError: (error) => toast.error('Nothing was changed', { description: error.message }),
  });

  async function toggle(): Promise<void> {
    const body = { enabled: !rule.enabled };
    const { changeId, warnings } = await api<SavedRedirect>(path, { method: 'PATCH', body });
    changeToast(`Redirect ${rule.enabled ? 'disabled' : 'enabled'}`, changeId, {
      description: warnings[0]?.message ?? rule.source,
    });
  }

  async function remove(): Promise<void> {
    const { headers } = await apiResponse(path, { method: 'DELETE' });
    changeToast('Redirect deleted', headers.get('Waypost-Change-Id'), { description: rule.source });
  }

  return (
    <Menu
      trigger={
        <IconButton
          label="Actions"
          aria-label={`Actions for ${rule.source}`}
          size="sm"
          className="-my-1 align-middle"
          busy={change.isPending}
        >
          <Ellipsis />
        </IconButton>
      }
    >
      <MenuItem icon={<Eye />} href={`/admin${path}`}>
        View
      </MenuItem>
      {canEdit && (
        <>
          <MenuItem icon={<Pencil />} href={`/admin${path}/edit`}>
            Edit
          </MenuItem>
          <MenuItem icon={<CopyPlus />} href={`/admin/redirects/new?from=${rule.id}`}>
            Duplicate
          </MenuItem>
        </>
      )}
      <MenuItem icon={<FlaskConical />} href={`/admin/redirects/test?rule=${rule.id}`}>
        Test
      </MenuItem>
      {canEdit && (
        <>
          <MenuSeparator />
          <MenuItem
            icon={rule.enabled ? <Pause /> : <Play />}
            disabledReason={fieldRefusal(actor, 'enabled')}
            onSelect={() => change.mutate(toggle)}
          >
            {switchVerb}
          </MenuItem>
          <MenuItem
            danger
            icon={<Trash2 />}
            disabledReason={rule.protected && fieldRefusal(actor, 'protected')}
            onSelect={() => change.mutate(remove)}
          >
            Delete
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
