import { notFound } from 'next/navigation';
import { requirePage } from '@/lib/http/require-page';

/** Keeps a mistyped admin address inside the shell, with a way on. */
export default async function UnknownPage(): Promise<never> {
  await requirePage('read');
  notFound();
}
