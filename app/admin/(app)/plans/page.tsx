import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PlansScreen } from '@/components/planner/plans-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Planner' };

export default async function PlansPage(): Promise<ReactNode> {
  await requirePage('read');
  return <PlansScreen />;
}
