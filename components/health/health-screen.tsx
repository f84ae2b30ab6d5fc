'use client';

import { X } from 'lucide-react';
import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { TargetCheckCard } from '@/components/target-check/target-check-card';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Time } from '@/components/ui/time';
import { countOf } from '@/lib/base/count-of';
import { PROBLEM_KINDS, type Health, type RuleRemedy } from '@/lib/features/health/schema';
import { CheckButton } from './check-button';
import { KindFilter } from './kind-filter';
import { ProblemList } from './problem-list';
import { RemedyDialog } from './remedy-dialog';
import { useHealth } from './use-health';

const STATE = {
  kind: parseAsStringLiteral(PROBLEM_KINDS),
  rule: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
};

export function HealthScreen(): ReactNode {
  const [{ kind, rule, page }, setState] = useQueryStates(STATE, { history: 'push' });
  const [remedy, setRemedy] = useState<RuleRemedy | null>(null);
  const { data: health } = useHealth();
  const mayEdit = useCan()('edit');
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Health"
        description="Redirects with a problem, and how to fix them."
        actions={
          mayEdit && (
            <>
              <CheckButton />
              {Boolean(health?.counts.chain) && (
                <Button variant="primary" onClick={() => setRemedy({ action: 'straighten' })}>
                  Straighten all chains
                </Button>
              )}
            </>
          )
        }
      />
      {rule ? (
        <Button
          className="mb-3"
          aria-label={`Remove the filter: redirect ${rule}`}
          onClick={() => void setState(null)}
        >
          <span className="max-w-40 truncate">Redirect {rule}</span>
          <X className="size-3.5 text-muted" />
        </Button>
      ) : (
        health && (
          <KindFilter
            health={health}
            value={kind}
            onChange={(value) => void setState({ kind: value, page: null })}
          />
        )
      )}
      <ProblemList
        query={{ kind, ruleId: rule, page: Math.max(page, 1) }}
        onPageChange={(next) => void setState({ page: next }, { scroll: true })}
        onShowAll={() => void setState(null)}
        onRemedy={mayEdit ? setRemedy : undefined}
      />
      {health && <Certainty health={health} />}
      <div className="mt-8">
        <TargetCheckCard />
      </div>
      {remedy && <RemedyDialog remedy={remedy} onClose={() => setRemedy(null)} />}
    </div>
  );
}

function Certainty({ health: { byExample, checkedAt } }: { health: Health }): ReactNode {
  return (
    <div className="mt-3 space-y-0.5 text-xs text-muted">
      <p>
        Each change is checked as it is saved, and everything once a day.{' '}
        {checkedAt && (
          <>
            Last full check: <Time value={checkedAt} />.
          </>
        )}
      </p>
      {byExample > 0 && (
        <p>
          Judged on your pages and a few example URLs: {countOf(byExample, 'redirect')} with a
          pattern or condition.
        </p>
      )}
    </div>
  );
}
