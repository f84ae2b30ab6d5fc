import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HistoryScreen } from '@/components/history/history-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'History' };

export default async function HistoryPage(): Promise<ReactNode> {
  await requirePage('read');
  return <HistoryScreen />;
}
