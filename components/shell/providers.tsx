'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { ThemeProvider } from 'next-themes';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { Tooltip } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Toaster } from '@/components/ui/toaster';
import { LostAnswers } from './lost-answers';

function createQueryClient(): QueryClient {
  const isRefusal = (error: Error): boolean =>
    error instanceof ApiError && error.status >= 400 && error.status < 500;
  // The server may be on this machine, so the browser's idea of being offline says nothing.
  return new QueryClient({
    defaultOptions: {
      queries: {
        networkMode: 'always',
        retry: (failures, error) => failures < 1 && !isRefusal(error),
      },
      mutations: { networkMode: 'always' },
    },
  });
}

export function Providers({ nonce, children }: { nonce?: string; children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  return (
    <ThemeProvider attribute="class" storageKey="waypost-theme" nonce={nonce}>
      <QueryClientProvider client={queryClient}>
        <NuqsAdapter>
          <Tooltip.Provider delayDuration={350}>
            {children}
            <Toaster />
            <LostAnswers />
          </Tooltip.Provider>
        </NuqsAdapter>
      </QueryClientProvider>
    </ThemeProvider>
  );
}
