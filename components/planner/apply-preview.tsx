import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import type { ApplyReport } from '@/lib/features/planner/schema';

const MAX_SHOWN = 3;

export function editsOf({ created, removed, rescheduled }: ApplyReport): [string, number][] {
  const edits: [string, number][] = [
    ['New redirects for one URL', created.exact],
    ['New redirects for a whole section', created.prefix],
    ['New answers of 410', created.gone],
    ['Redirects that get the new start', rescheduled],
    ['Redirects that the plan no longer has', removed],
  ];
  return edits.filter(([, count]) => count > 0);
}

export function ApplyPreview({
  report,
  isStale,
}: {
  report: ApplyReport;
  isStale: boolean;
}): ReactNode {
  const { undecided, overridden, problems, problemCount } = report;
  const edits = editsOf(report);
  return (
    <div aria-busy={isStale} className={clsx('space-y-3', isStale && 'opacity-60')}>
      {edits.length === 0 ? (
        <p className="text-muted">No redirect would change.</p>
      ) : (
        <dl className="divide-y rounded-lg border">
          {edits.map(([label, count]) => (
            <div key={label} className="flex justify-between gap-4 px-3 py-2">
              <dt>{label}</dt>
              <dd className="font-medium tabular-nums">{formatNumber(count)}</dd>
            </div>
          ))}
        </dl>
      )}
      {undecided > 0 && (
        <Callout tone="warning" title={`${countOf(undecided, 'URL has', 'URLs have')} no decision`}>
          Such a URL gets no redirect. You can decide later, and apply again.
        </Callout>
      )}
      {overridden > 0 && (
        <Callout>
          For {countOf(overridden, 'URL')}, the plan outranks an existing redirect, which is kept.
        </Callout>
      )}
      {problemCount > 0 && (
        <Callout tone="warning" title={`${countOf(problemCount, 'redirect')} cannot be made`}>
          <ul className="space-y-1">
            {problems.slice(0, MAX_SHOWN).map(({ path, problem }) => (
              <li key={path}>
                <UrlText value={path} />
                <p className="text-xs">{problem}</p>
              </li>
            ))}
          </ul>
          {problemCount > MAX_SHOWN && <p className="mt-1">Afterwards, Problems lists them all.</p>}
        </Callout>
      )}
    </div>
  );
}
