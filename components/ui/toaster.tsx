'use client';

import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { useTheme } from 'next-themes';
import type { CSSProperties, ReactNode } from 'react';
import { Toaster as Sonner } from 'sonner';

const LOOK = {
  '--normal-bg': 'var(--color-raised)',
  '--normal-text': 'var(--color-ink)',
  '--normal-border': 'var(--color-line-strong)',
  fontFamily: 'inherit',
  // An open dialog switches the pointer off for everything else, and Undo must stay in reach.
  pointerEvents: 'auto',
} as CSSProperties;

/** Toasts stand above the bars that screens keep at the bottom of the window. */
const CLEAR_OF_BARS = { bottom: 72 };

export function Toaster(): ReactNode {
  const { resolvedTheme } = useTheme();
  return (
    <Sonner
      closeButton
      position="bottom-center"
      theme={resolvedTheme === 'dark' ? 'dark' : 'light'}
      style={LOOK}
      offset={CLEAR_OF_BARS}
      mobileOffset={CLEAR_OF_BARS}
      toastOptions={{ classNames: { content: 'min-w-0 wrap-anywhere' } }}
      icons={{
        success: <CircleCheck className="text-success" />,
        warning: <TriangleAlert className="text-warning" />,
        error: <CircleAlert className="text-danger" />,
      }}
    />
  );
}
