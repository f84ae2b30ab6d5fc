import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { InboxScreen } from '@/components/not-found/inbox-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Not found' };

export default async function InboxPage(): Promise<ReactNode> {
  await requirePage('read');
  return <InboxScreen />;
}
