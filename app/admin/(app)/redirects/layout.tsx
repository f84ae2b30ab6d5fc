import { Suspense, type ReactNode } from 'react';
import { RememberListAddress } from '@/components/redirects/list-address';

export default function RedirectsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <Suspense>
        <RememberListAddress />
      </Suspense>
      {children}
    </>
  );
}
