'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import { ScreenSkeleton } from './screen-skeleton';

/**
 * Holds a screen back until its scripts run. Drawn by the server, it would look ready while it lost
 * what is typed into it.
 */
export function WhenInteractive({ children }: { children: ReactNode }): ReactNode {
  const isInteractive = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  return isInteractive ? children : <ScreenSkeleton />;
}
