import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { WebhooksScreen } from '@/components/webhooks/webhooks-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Webhooks' };

export default async function WebhooksPage(): Promise<ReactNode> {
  await requirePage('administer');
  return <WebhooksScreen />;
}
