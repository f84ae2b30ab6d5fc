'use client';

import { useQuery } from '@tanstack/react-query';
import { Ban, CircleCheck, Pencil, Plus, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { undoAction } from '@/components/api/undo-action';
import { useActor } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { User } from '@/lib/features/access/schema';
import { GrantTable, type GrantRow } from './grant-table';
import { UserDialog } from './user-dialog';

export function UsersSection({ hasSingleSignOn }: { hasSingleSignOn: boolean }): ReactNode {
  const actor = useActor();
  const router = useRouter();
  const users = useQuery({
    queryKey: ['users'],
    queryFn: ({ signal }) => api.get('/users', { signal }),
  });
  const [editing, setEditing] = useState<{ user?: User }>();
  const [removing, setRemoving] = useState<User>();

  async function reload(changed?: User): Promise<void> {
    // The shell shows one's own name and role.
    if (changed?.id === actor.id) router.refresh();
    await users.refetch();
  }

  async function setDisabled(user: User, disabled: boolean): Promise<void> {
    try {
      await api.patch('/users/{id}', { id: user.id, body: { disabled } });
      await reload();
      toast.success(`${disabled ? 'Disabled' : 'Enabled'} ${user.email}`, {
        action: undoAction(() => void setDisabled(user, !disabled)),
      });
    } catch (error) {
      toastFailure('Nothing was changed', error);
    }
  }

  async function remove(user: User): Promise<void> {
    await api.delete('/users/{id}', { id: user.id });
    await reload();
    toast.success(`Removed ${user.email}`);
  }

  function row(user: User): GrantRow {
    const isSelf = user.id === actor.id;
    const notSelf = isSelf && 'Only another administrator can do this.';
    return {
      title: user.name || user.email,
      subtitle: user.name && user.email,
      lastSeenAt: user.lastSignInAt,
      badges: (
        <>
          {isSelf && <Badge tone="accent">You</Badge>}
          {user.disabled && <Badge tone="warning">Disabled</Badge>}
        </>
      ),
      actions: (
        <>
          <MenuItem icon={<Pencil />} onSelect={() => setEditing({ user })}>
            Edit
          </MenuItem>
          <MenuItem
            icon={user.disabled ? <CircleCheck /> : <Ban />}
            disabledReason={notSelf}
            onSelect={() => void setDisabled(user, !user.disabled)}
          >
            {user.disabled ? 'Enable' : 'Disable'}
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            danger
            icon={<Trash2 />}
            disabledReason={notSelf}
            onSelect={() => setRemoving(user)}
          >
            Remove
          </MenuItem>
        </>
      ),
    };
  }

  return (
    <Section
      title="Users"
      description="Who can sign in, and what they may do."
      actions={
        <Button variant="primary" icon={<Plus />} onClick={() => setEditing({})}>
          Add user
        </Button>
      }
    >
      <GrantTable label="Users" lastSeenHeading="Last sign-in" query={users} row={row} />
      {editing && (
        <UserDialog
          user={editing.user}
          hasSingleSignOn={hasSingleSignOn}
          onSaved={() => reload(editing.user)}
          onClose={() => setEditing(undefined)}
        />
      )}
      {removing && (
        <ConfirmDialog
          open
          danger
          onOpenChange={() => setRemoving(undefined)}
          title={`Remove ${removing.email}?`}
          description="They are signed out at once. Their redirects and their name in the history stay. This cannot be undone; disabling them can."
          confirmLabel="Remove user"
          onConfirm={() => remove(removing)}
        />
      )}
    </Section>
  );
}
