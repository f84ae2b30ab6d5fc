import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewPage } from '@/components/pages/new-page';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'New page' };

export default async function NewPagePage(): Promise<ReactNode> {
  await requirePage('edit');
  return <NewPage />;
}
