import Link from 'next/link';
import type { ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Callout } from '@/components/ui/callout';

export function CountingOff(): ReactNode {
  const can = useCan();
  return (
    <Callout>
      Hits are not being counted.{' '}
      {can('administer') ? (
        <Link className="link" href="/admin/settings">
          Turn counting on in the settings
        </Link>
      ) : (
        'An administrator can turn counting on in the settings.'
      )}
    </Callout>
  );
}
