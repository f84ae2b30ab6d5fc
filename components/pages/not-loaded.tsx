import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { SkeletonRows } from '@/components/ui/skeleton';

/** Stands in for a page's form while it loads, or says why it cannot. */
export function NotLoaded({ error }: { error: Error | string | null }): ReactNode {
  if (error === null) return <SkeletonRows />;
  return (
    <ErrorState error={error}>
      <LinkButton href="/admin/pages">Back to the pages</LinkButton>
    </ErrorState>
  );
}
