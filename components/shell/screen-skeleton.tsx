import type { ReactNode } from 'react';
import { Skeleton, SkeletonRows } from '@/components/ui/skeleton';

export function ScreenSkeleton(): ReactNode {
  return (
    <>
      <Skeleton className="mb-6 h-8 w-40" />
      <SkeletonRows />
    </>
  );
}
