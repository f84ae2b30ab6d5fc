import { useMutation } from '@tanstack/react-query';
import { Ellipsis, Pause, Pencil, Play, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { Badge } from '@/components/ui/badge';
import { Button, IconButton } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { UrlText } from '@/components/ui/url-text';
import type { Webhook } from '@/lib/features/webhooks/schema';
import { useRefresh, useSend } from './use-webhooks';
import { EVENT_WORDS } from './wording';

export function WebhookRow({
  webhook,
  onEdit,
}: {
  webhook: Webhook;
  onEdit: () => void;
}): ReactNode {
  const { id, url, description, events, enabled } = webhook;
  const [isDeleting, setDeleting] = useState(false);
  const refresh = useRefresh();
  const testing = useSend('/webhooks/{id}/test', id);
  const toggling = useMutation({
    mutationFn: () => api.patch('/webhooks/{id}', { id, body: { enabled: !enabled } }),
    onSuccess: (saved) =>
      toast.success(saved.enabled ? 'Webhook resumed' : 'Webhook paused. Its events will wait.'),
    onError: (error) => toastFailure('The webhook was not changed', error),
    onSettled: refresh,
  });

  async function remove(): Promise<void> {
    await api.delete('/webhooks/{id}', { id });
    await refresh();
    toast.success('Webhook deleted');
  }

  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-3 py-2.5">
      <div className="min-w-0 flex-1 basis-72">
        <UrlText value={url} />
        <p className="truncate text-xs text-muted">
          {description && `${description} · `}
          {events.map((type) => EVENT_WORDS[type].label).join(', ')}
        </p>
      </div>
      <StateBadge webhook={webhook} />
      <Button
        size="sm"
        className="ml-auto"
        busy={testing.isPending}
        onClick={() => testing.mutate()}
      >
        Send test
      </Button>
      <Menu
        trigger={
          <IconButton size="sm" label={`Actions for ${description || url}`}>
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<Pencil />} onSelect={onEdit}>
          Edit
        </MenuItem>
        <MenuItem icon={enabled ? <Pause /> : <Play />} onSelect={() => toggling.mutate()}>
          {enabled ? 'Pause' : 'Resume'}
        </MenuItem>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => setDeleting(true)}>
          Delete
        </MenuItem>
      </Menu>
      <ConfirmDialog
        danger
        open={isDeleting}
        onOpenChange={setDeleting}
        title="Delete this webhook?"
        description="Its secret, its log and the events that still wait go with it. This cannot be undone."
        confirmLabel="Delete webhook"
        onConfirm={remove}
      />
    </li>
  );
}

function StateBadge({ webhook }: { webhook: Webhook }): ReactNode {
  if (!webhook.enabled) return <Badge tone="warning">Paused</Badge>;
  return webhook.isFailing ? <Badge tone="danger">Failing</Badge> : <Badge>Active</Badge>;
}
