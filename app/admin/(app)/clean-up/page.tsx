import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CleanUpScreen } from '@/components/clean-up/clean-up-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Clean-up' };

export default async function CleanUpPage(): Promise<ReactNode> {
  await requirePage('edit');
  return <CleanUpScreen />;
}
