import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { TestScreen } from '@/components/test-tool/test-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Test tool' };

export default async function TestPage(): Promise<ReactNode> {
  await requirePage('read');
  return <TestScreen />;
}
