import { notFound } from 'next/navigation';
import { requirePage } from '@/lib/entry/http/require-page';

/**
 * Keeps a mistyped admin address inside the shell, with a way on. It stands outside `(app)`, whose
 * loading state is sent with status 200 before a page has run.
 */
export default async function UnknownPage(): Promise<never> {
  await requirePage('read');
  notFound();
}
