import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { RedirectDetail } from '@/components/redirects/detail/redirect-detail';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Redirect' };

export default async function RedirectPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  await requirePage('read');
  return <RedirectDetail id={(await params).id} />;
}
