'use client';

import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { SkeletonRows } from '@/components/ui/skeleton';
import type { Webhook } from '@/lib/features/webhooks/schema';
import { DeliveryLog } from './delivery-log';
import { useWebhooks } from './use-webhooks';
import { WebhookDialog } from './webhook-dialog';
import { WebhookRow } from './webhook-row';

export function WebhooksScreen(): ReactNode {
  const query = useWebhooks();
  const webhooks = query.data?.items;
  const [editing, setEditing] = useState<{ webhook?: Webhook }>();
  return (
    <div className="max-w-5xl">
      <PageHeader
        title="Webhooks"
        description="Tell other programs about changes and new problems, as they happen."
        actions={
          <Button variant="primary" icon={<Plus />} onClick={() => setEditing({})}>
            Add webhook
          </Button>
        }
      />
      {query.isPending && <SkeletonRows count={2} />}
      {query.isLoadingError && <ErrorState error={query.error} onRetry={query.refetch} />}
      {webhooks?.length === 0 && (
        <Card flush>
          <EmptyState
            icon={<WebhookIcon />}
            title="No webhooks yet"
            description="Add one to clear a cache, start a deployment or alert your team when redirects change."
          />
        </Card>
      )}
      {webhooks && webhooks.length > 0 && (
        <div className="space-y-10">
          <Card flush>
            <ul aria-label="Webhooks" className="divide-y">
              {webhooks.map((webhook) => (
                <WebhookRow
                  key={webhook.id}
                  webhook={webhook}
                  onEdit={() => setEditing({ webhook })}
                />
              ))}
            </ul>
          </Card>
          <DeliveryLog webhooks={webhooks} />
        </div>
      )}
      {editing && <WebhookDialog webhook={editing.webhook} onClose={() => setEditing(undefined)} />}
    </div>
  );
}
