import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { INTEGRITY_LABELS } from '@/components/shared/labels';
import { Badge } from '@/components/ui/badge';
import { Card, Section } from '@/components/ui/card';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { CountRow } from './count-row';
import type { RedirectCounts } from './use-figures';

/** Worst first. */
export function Problems({ counts }: { counts: RedirectCounts }): ReactNode {
  const found = INTEGRITY_STATUSES.filter((kind) => kind !== 'ok' && counts.integrity[kind] > 0);
  return (
    <Section title="Problems">
      <Card flush>
        {found.length === 0 ? (
          <p className="flex items-center gap-2 px-4 py-3">
            <CircleCheck className="text-success" />
            No redirect has a known problem.
          </p>
        ) : (
          <ul className="divide-y">
            {found.map((kind) => {
              const { label, hint, tone } = INTEGRITY_LABELS[kind];
              return (
                <CountRow
                  key={kind}
                  path="/admin/health"
                  filter={`kind=${kind}`}
                  label={<Badge tone={tone}>{label}</Badge>}
                  hint={hint}
                  count={counts.integrity[kind]}
                />
              );
            })}
          </ul>
        )}
      </Card>
    </Section>
  );
}
