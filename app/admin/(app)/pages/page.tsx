import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PagesScreen } from '@/components/pages/pages-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Pages' };

export default async function PagesPage(): Promise<ReactNode> {
  await requirePage('read');
  return <PagesScreen />;
}
