import Link from 'next/link';
import type { ReactNode } from 'react';
import { HostQuestion } from '@/components/shared/host-question';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { UrlText } from '@/components/ui/url-text';
import type { ListedProblem, RuleRemedy } from '@/lib/features/health/schema';
import { KIND_LABELS } from './kinds';
import { Way } from './way';

interface ProblemRowProps {
  problem: ListedProblem;
  onRemedy?: (remedy: RuleRemedy) => void;
}

export function ProblemRow({ problem, onRemedy }: ProblemRowProps): ReactNode {
  const { redirect, kind, reason, steps, end, endsAtPage, winnerId, byExample } = problem;
  const { label, tone } = KIND_LABELS[kind];
  const host = redirect.host === '*' ? '' : redirect.host;
  return (
    <li className="grid gap-x-4 gap-y-2 px-4 py-3 md:grid-cols-[1fr_auto]">
      <div className="flex min-w-0 items-center gap-2">
        <Badge tone={tone}>{label}</Badge>
        <UrlText
          value={host + redirect.source}
          href={`/admin/redirects/${redirect.id}`}
          className="font-medium"
        />
        {redirect.protected && <Badge>Protected</Badge>}
      </div>
      <div className="min-w-0 space-y-2 md:col-span-2">
        <p className="wrap-anywhere text-muted">
          {reason} {byExample && 'Judged on example URLs.'}{' '}
          {winnerId && (
            <Link href={`/admin/redirects/${winnerId}`} prefetch={false} className="link">
              Open that redirect
            </Link>
          )}
        </p>
        {steps.length > 0 && (
          <Way steps={steps} end={end === 'arrives' && endsAtPage ? 'page' : end} />
        )}
        {onRemedy && problem.unknownHosts.map((each) => <HostQuestion key={each} host={each} />)}
      </div>
      {onRemedy && (
        <div className="flex flex-wrap gap-1 md:col-start-2 md:row-start-1">
          {remediesFor(problem).map(([name, remedy], index) => (
            <Button
              key={name}
              size="sm"
              variant={index === 0 ? 'secondary' : 'ghost'}
              onClick={() => onRemedy(remedy)}
            >
              {name}
            </Button>
          ))}
        </div>
      )}
    </li>
  );
}

/** The likeliest first. */
function remediesFor(problem: ListedProblem): [string, RuleRemedy][] {
  const { redirect, kind, steps, end, canStraighten } = problem;
  const { id, target } = redirect;
  const disable: [string, RuleRemedy] = ['Disable', { action: 'disable', id }];
  if (kind === 'shadowed') return [['Let this one win', { action: 'win', id }], disable];
  if (target === null || kind === 'hides_page' || kind === 'undecided') return [disable];

  const remedies: [string, RuleRemedy][] = [
    ['Retarget', { action: 'retarget', id, target }],
    disable,
  ];
  if (canStraighten) {
    remedies.unshift(['Straighten', { action: 'straighten', ids: [id] }]);
  }
  const url = steps.at(-1)?.url;
  if (url && end !== 'hidden' && kind !== 'may_loop')
    remedies.push(['Delete chain', { action: 'deleteChain', url }]);
  return remedies;
}
