import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { EditPage } from '@/components/pages/edit-page';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Page' };

export default async function EditPagePage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  await requirePage('read');
  return <EditPage id={(await params).id} />;
}
