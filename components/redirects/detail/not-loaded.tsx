import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { LinkButton } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { Skeleton, SkeletonRows } from '@/components/ui/skeleton';
import { useListAddress } from '../common/list-address';

/** Stands in for a redirect's screen while what it needs is on its way, or has failed. */
export function NotLoaded({ queries }: { queries: UseQueryResult[] }): ReactNode {
  const listAddress = useListAddress();
  const failed = queries.find(({ isError }) => isError);
  if (!failed) {
    return (
      <div className="max-w-3xl">
        <Skeleton className="mt-6 mb-5 h-8 w-40" />
        <SkeletonRows />
      </div>
    );
  }
  const isFinal = failed.error instanceof ApiError && [403, 404].includes(failed.error.status);
  return (
    <ErrorState
      title="This redirect cannot be opened"
      error={failed.error}
      onRetry={isFinal ? undefined : failed.refetch}
    >
      <LinkButton href={listAddress}>Go to the redirects</LinkButton>
    </ErrorState>
  );
}
