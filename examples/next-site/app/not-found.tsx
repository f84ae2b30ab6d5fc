import type { ReactNode } from 'react';
import { ReportNotFound } from 'waypost-middleware/next';

export default function NotFound(): ReactNode {
  return (
    <main>
      <h1>Page not found</h1>
      <ReportNotFound />
    </main>
  );
}
