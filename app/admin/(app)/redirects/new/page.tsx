import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewRedirect } from '@/components/redirects/form/new-redirect';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'New redirect' };

export default async function NewRedirectPage(): Promise<ReactNode> {
  await requirePage('edit');
  return <NewRedirect />;
}
