import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { EditRedirect } from '@/components/redirects/form/edit-redirect';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Edit redirect' };

export default async function EditRedirectPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  await requirePage('edit');
  return <EditRedirect id={(await params).id} />;
}
