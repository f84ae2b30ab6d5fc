import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/shell';
import { requirePage } from '@/lib/http/require-page';

export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { actor } = await requirePage('read');
  return <Shell actor={actor}>{children}</Shell>;
}
