import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HealthScreen } from '@/components/health/health-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Health' };

export default async function HealthPage(): Promise<ReactNode> {
  await requirePage('read');
  return <HealthScreen />;
}
