import type { ReactNode } from 'react';

/** Opens in a new tab, so that the form stays as it is. */
export function RuleLink({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <a href={`/admin/redirects/${id}`} target="_blank" rel="noreferrer" className="link">
      {children}
    </a>
  );
}
