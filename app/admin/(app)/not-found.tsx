import { Signpost } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function NotFound(): ReactNode {
  return (
    <EmptyState
      icon={<Signpost />}
      title="There is nothing at this address"
      description="It may have been deleted, or the link may be mistyped."
    >
      <LinkButton href="/admin/redirects">Go to the redirects</LinkButton>
    </EmptyState>
  );
}
