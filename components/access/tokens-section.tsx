'use client';

import { useQuery } from '@tanstack/react-query';
import { KeyRound, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { EmptyState } from '@/components/ui/empty-state';
import { MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { Token } from '@/lib/features/access/schema';
import { GrantTable, type GrantRow } from './grant-table';
import { TokenDialog } from './token-dialog';

export function TokensSection({
  hasEnvironmentToken,
}: {
  hasEnvironmentToken: boolean;
}): ReactNode {
  const tokens = useQuery({
    queryKey: ['tokens'],
    queryFn: ({ signal }) => api.get('/tokens', { signal }),
  });
  const [editing, setEditing] = useState<{ token?: Token }>();
  const [revoking, setRevoking] = useState<Token>();

  async function revoke(token: Token): Promise<void> {
    await api.delete('/tokens/{id}', { id: token.id });
    await tokens.refetch();
    toast.success(`Revoked ${token.name}`);
  }

  function row(token: Token): GrantRow {
    return {
      title: token.name,
      subtitle: `Created by ${token.createdBy}`,
      lastSeenAt: token.lastUsedAt,
      actions: (
        <>
          <MenuItem icon={<Pencil />} onSelect={() => setEditing({ token })}>
            Edit
          </MenuItem>
          <MenuSeparator />
          <MenuItem danger icon={<Trash2 />} onSelect={() => setRevoking(token)}>
            Revoke
          </MenuItem>
        </>
      ),
    };
  }

  return (
    <Section
      title="API tokens"
      description="For programs that call the API."
      actions={
        <Button icon={<Plus />} onClick={() => setEditing({})}>
          Create token
        </Button>
      }
    >
      <GrantTable
        label="API tokens"
        lastSeenHeading="Last used"
        query={tokens}
        row={row}
        empty={
          <EmptyState
            icon={<KeyRound />}
            title="No tokens yet"
            description="Create one for each script or service, so that you can revoke it alone."
          />
        }
      />
      {hasEnvironmentToken && (
        <p className="mt-2 text-xs text-muted">
          The token in the server&apos;s <code className="font-mono">WAYPOST_API_TOKEN</code> also
          works, as an administrator. Unset the variable to revoke it.
        </p>
      )}
      {editing && (
        <TokenDialog
          token={editing.token}
          onSaved={tokens.refetch}
          onClose={() => setEditing(undefined)}
        />
      )}
      {revoking && (
        <ConfirmDialog
          open
          danger
          onOpenChange={() => setRevoking(undefined)}
          title={`Revoke ${revoking.name}?`}
          description="Whatever uses this token is refused from its next request. This cannot be undone."
          confirmLabel="Revoke token"
          onConfirm={() => revoke(revoking)}
        />
      )}
    </Section>
  );
}
