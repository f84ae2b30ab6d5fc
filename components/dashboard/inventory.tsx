import type { ReactNode } from 'react';
import { Card, Section } from '@/components/ui/card';
import { CountRow } from './count-row';
import type { RedirectCounts } from './use-figures';

interface InventoryProps {
  counts: RedirectCounts;
  isCounting: boolean;
}

export function Inventory({ counts, isCounting }: InventoryProps): ReactNode {
  return (
    <Section title="Your redirects">
      <Card flush>
        <ul className="divide-y">
          <CountRow label="All" count={counts.total} />
          {isCounting && (
            <CountRow
              filter="neverHit=true"
              label="Never hit"
              hint="No visit since they were created or reset"
              count={counts.neverHit}
            />
          )}
          <CountRow filter="enabled=false" label="Disabled" count={counts.disabled} />
        </ul>
      </Card>
    </Section>
  );
}
