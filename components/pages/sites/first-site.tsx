import { Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { SiteDialog } from './site-dialog';

export function FirstSite(): ReactNode {
  const canAdd = useCan()('administer');
  const [host, setHost] = useState<string | null>(null);
  const ownHost = window.location.hostname;
  return (
    <Card>
      <EmptyState
        icon={<Globe />}
        title={canAdd ? 'Add your first site' : 'No sites yet'}
        description={`A site holds pages, written here or synced from your CMS. When one is renamed or moved, its old URL redirects by itself.${canAdd ? '' : ' Ask an administrator to add one.'}`}
      >
        {canAdd && (
          <>
            <Button variant="primary" onClick={() => setHost(ownHost)}>
              Start with {ownHost}
            </Button>
            <Button onClick={() => setHost('')}>Use another host</Button>
          </>
        )}
      </EmptyState>
      {host !== null && <SiteDialog host={host} onClose={() => setHost(null)} />}
    </Card>
  );
}
