import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PlanScreen } from '@/components/planner/plan-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Plan' };

export default async function PlanPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  await requirePage('read');
  return <PlanScreen id={(await params).id} />;
}
