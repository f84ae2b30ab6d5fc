import clsx from 'clsx';
import { Circle, CircleAlert, CircleCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { Progress } from '@/components/ui/progress';
import { Time } from '@/components/ui/time';
import { countOf } from '@/lib/base/count-of';
import type { Plan } from '@/lib/features/planner/schema';

const MARKS = {
  open: <Circle className="text-muted" />,
  done: <CircleCheck className="text-success" />,
  outdated: <CircleAlert className="text-warning" />,
  failed: <CircleAlert className="text-danger" />,
};

/** The three steps of a relaunch, and where each stands. */
export function PlanProgress({ plan }: { plan: Plan }): ReactNode {
  const { all, undecided } = plan.counts;
  const settled = all - undecided;
  return (
    <Card flush>
      <ol aria-label="Steps" className="grid max-md:divide-y md:grid-cols-3 md:divide-x">
        <Step
          mark={undecided === 0 ? 'done' : 'open'}
          title={`${formatNumber(settled)} of ${countOf(all, 'URL')} settled`}
        >
          <Progress label="Settled URLs" value={settled} max={all} className="mt-1.5" />
        </Step>
        <ApplyStep plan={plan} />
        <VerifyStep plan={plan} />
      </ol>
    </Card>
  );
}

function ApplyStep({ plan }: { plan: Plan }): ReactNode {
  const { status, launchAt, ruleCount, isAhead, tag } = plan;
  if (status === 'draft') {
    return (
      <Step mark="open" title="Not applied">
        Visitors notice nothing yet.
      </Step>
    );
  }
  const start = status === 'scheduled' && launchAt && (
    <>
      Starts <Time exact value={launchAt} />
    </>
  );
  return (
    <Step mark={isAhead ? 'outdated' : 'done'} title={start || 'Applied'}>
      <Link
        href={`/admin/redirects?tag=${encodeURIComponent(tag)}`}
        prefetch={false}
        className="link underline"
      >
        {countOf(ruleCount, 'redirect')}
      </Link>
      {isAhead && '. The plan has changed since, so apply it again.'}
    </Step>
  );
}

function VerifyStep({ plan: { verification, status } }: { plan: Plan }): ReactNode {
  if (verification === null) {
    return (
      <Step mark="open" title="Not verified">
        Does each old URL arrive in one hop?
      </Step>
    );
  }
  const { passed, failed, asked, notAsked, judgedFor, verifiedAt, isCurrent } = verification;
  if (!isCurrent) {
    return (
      <Step mark="outdated" title="Verify again">
        The plan or a redirect has changed since the last check, <Time value={verifiedAt} />.
      </Step>
    );
  }
  return (
    <Step
      mark={failed > 0 ? 'failed' : 'done'}
      title={failed > 0 ? `${countOf(failed, 'URL fails', 'URLs fail')}` : 'Verified'}
    >
      {countOf(passed, 'URL')}{' '}
      {judgedFor && status === 'scheduled' ? 'will pass at launch' : 'passed'}, checked{' '}
      <Time value={verifiedAt} />.
      {asked > 0 && ` Requested ${formatNumber(asked)} of ${countOf(asked + notAsked, 'new URL')}.`}
    </Step>
  );
}

interface StepProps {
  mark: keyof typeof MARKS;
  title: ReactNode;
  children: ReactNode;
}

function Step({ mark, title, children }: StepProps): ReactNode {
  return (
    <li className="flex gap-2.5 px-4 py-2.5 md:py-3">
      <span className="mt-0.5">{MARKS[mark]}</span>
      <div className="min-w-0 flex-1">
        <p className={clsx('font-medium', mark === 'failed' && 'text-danger')}>{title}</p>
        <div className="text-xs text-muted">{children}</div>
      </div>
    </li>
  );
}
