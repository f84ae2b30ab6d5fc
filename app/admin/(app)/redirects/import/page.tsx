import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ImportScreen } from '@/components/import/import-screen';
import { READ_FORMATS } from '@/lib/formats/read-file';

export const metadata: Metadata = { title: 'Import' };

export default function ImportPage(): ReactNode {
  return <ImportScreen formats={READ_FORMATS} />;
}
