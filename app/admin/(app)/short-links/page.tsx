import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShortLinksScreen } from '@/components/short-links/short-links-screen';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Short links' };

export default async function ShortLinksPage(): Promise<ReactNode> {
  await requirePage('read');
  return <ShortLinksScreen />;
}
