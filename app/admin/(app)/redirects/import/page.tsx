import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ImportScreen } from '@/components/import/import-screen';
import { READ_FORMATS } from '@/lib/core/formats/read-file';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Import' };

export default async function ImportPage(): Promise<ReactNode> {
  await requirePage('edit');
  return <ImportScreen formats={READ_FORMATS} />;
}
