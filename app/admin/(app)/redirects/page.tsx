import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { RedirectList } from '@/components/redirects/list/redirect-list';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Redirects' };

export default async function RedirectsPage(): Promise<ReactNode> {
  await requirePage('read');
  return <RedirectList />;
}
