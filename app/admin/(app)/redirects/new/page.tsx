import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewRedirect } from '@/components/redirect-form/new-redirect';
import { requirePage } from '@/lib/http/require-page';

export const metadata: Metadata = { title: 'New redirect' };

export default async function NewRedirectPage(): Promise<ReactNode> {
  await requirePage('edit');
  return <NewRedirect />;
}
