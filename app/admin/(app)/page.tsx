import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Dashboard } from '@/components/dashboard/dashboard';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Dashboard' };

export default async function DashboardPage(): Promise<ReactNode> {
  await requirePage('read');
  return <Dashboard />;
}
