import { useMutation } from '@tanstack/react-query';
import { CopyPlus, Ellipsis, Eye, FlaskConical, Pause, Pencil, Play, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { useActor, useCan } from '@/components/shell/actor';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { useDeletion } from '../common/use-deletion';
import { useListRefusal } from './use-list-refusal';

export function RowActions({ rule }: { rule: Redirect }): ReactNode {
  const canEdit = useCan()('edit');
  const actor = useActor();
  const changeToast = useChangeToast();
  const refuse = useListRefusal();
  const href = `/admin/redirects/${rule.id}`;
  const switchVerb = rule.enabled ? 'Disable' : 'Enable';

  const deletion = useDeletion(rule);
  const toggle = useMutation({
    mutationFn: () =>
      api.patch('/redirects/{id}', {
        id: rule.id,
        body: { enabled: !rule.enabled, version: rule.version },
      }),
    onSuccess: ({ enabled, changeId, warnings }) =>
      changeToast(`Redirect ${enabled ? 'enabled' : 'disabled'}`, changeId, {
        description: warnings[0]?.message ?? describeRule(rule),
      }),
    onError: refuse,
  });

  return (
    <>
      <Menu
        trigger={
          <IconButton
            label="Actions"
            aria-label={`Actions for ${rule.source}`}
            size="sm"
            className="-my-1 align-middle"
            busy={toggle.isPending || deletion.isBusy}
          >
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<Eye />} href={href}>
          View
        </MenuItem>
        {canEdit && (
          <>
            <MenuItem icon={<Pencil />} href={`${href}/edit`}>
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
              onSelect={() => toggle.mutate()}
            >
              {switchVerb}
            </MenuItem>
            <MenuItem
              danger
              icon={<Trash2 />}
              disabledReason={deletion.refusal}
              onSelect={deletion.start}
            >
              Delete
            </MenuItem>
          </>
        )}
      </Menu>
      {deletion.confirmation}
    </>
  );
}
