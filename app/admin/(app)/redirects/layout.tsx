import { Suspense, type ReactNode } from 'react';
import { RememberListAddress } from '@/components/redirects/common/list-address';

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
