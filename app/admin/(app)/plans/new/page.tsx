import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewPlan } from '@/components/planner/new-plan';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'New plan' };

export default async function NewPlanPage(): Promise<ReactNode> {
  await requirePage('edit');
  return <NewPlan />;
}
