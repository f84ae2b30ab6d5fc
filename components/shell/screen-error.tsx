'use client';

import type { ReactNode } from 'react';
import { ErrorState } from '@/components/ui/empty-state';

export function ScreenError({ retry }: { retry: () => void }): ReactNode {
  return (
    <ErrorState
      title="This screen could not be shown"
      error="Nothing that was saved is lost. If it happens again, the server's log names the cause."
      onRetry={retry}
    />
  );
}
