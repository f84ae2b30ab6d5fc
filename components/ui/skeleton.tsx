import clsx from 'clsx';
import type { ReactNode } from 'react';

/** `className` gives it the size of what it stands in for. */
export function Skeleton({ className }: { className?: string }): ReactNode {
  return <div aria-hidden className={clsx('animate-pulse rounded-md bg-hover', className)} />;
}

export function SkeletonRows({ count = 6 }: { count?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="space-y-2">
      {Array.from({ length: count }, (_, index) => (
        <Skeleton key={index} className="h-8" />
      ))}
    </div>
  );
}
