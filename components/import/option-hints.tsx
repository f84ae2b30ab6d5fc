'use client';

import type { ReactNode } from 'react';
import { useActor } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { countOf } from '@/lib/base/count-of';
import type { ImportOptions, ImportReport } from './import-types';

const MAX_HOSTS_OFFERED = 3;

interface OptionHintsProps {
  report: ImportReport;
  onChange(changed: ImportOptions): void;
}

/** Points to the options that would let more of the file in. */
export function OptionHints({ report, onChange }: OptionHintsProps): ReactNode {
  const { hosts } = useActor();
  const { updatable, rejectedWithoutHost } = report;
  return (
    <>
      {updatable > 0 && (
        <Callout
          tone="warning"
          title={countOf(
            updatable,
            'row differs from its existing redirect',
            'rows differ from their existing redirects',
          )}
          actions={
            <Button size="sm" onClick={() => onChange({ onDuplicate: 'update' })}>
              Update existing redirects
            </Button>
          }
        >
          Such rows are skipped unless you choose to update.
        </Callout>
      )}
      {rejectedWithoutHost > 0 && (
        <Callout
          tone="warning"
          title={countOf(rejectedWithoutHost, 'row names no host', 'rows name no host')}
          actions={hosts.slice(0, MAX_HOSTS_OFFERED).map((host) => (
            <Button key={host} size="sm" onClick={() => onChange({ defaultHost: host })}>
              Use {host}
            </Button>
          ))}
        >
          Your account is limited to certain hosts. Set Default host to one of them.
        </Callout>
      )}
    </>
  );
}
