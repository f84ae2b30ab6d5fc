import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { RuleLink } from '@/components/shared/rule-link';
import { StatusBadge } from '@/components/shared/status-badge';
import { targetText } from '@/components/shared/target-address';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import type { ListedRedirect } from '@/lib/core/model/target-url';
import type { ContentReport } from '@/lib/features/pages/schema';

const MAX_RULES_SHOWN = 100;
const MAX_WARNINGS_SHOWN = 10;

/** What a dry run says would become of the redirects. */
export function ChangeReport({ report }: { report: ContentReport }): ReactNode {
  const { redirects, retired, pointing, totals } = report;
  return (
    <div className="space-y-4">
      <Warnings report={report} />
      <Rules title="Redirects that lead here now" rules={pointing} total={totals.pointing} />
      <Rules title="Redirects to create or update" rules={redirects} total={totals.redirects} />
      <Rules title="Automatic redirects to retire" rules={retired} total={totals.retired} />
      {totals.redirects + totals.retired + totals.pointing === 0 && (
        <p className="text-muted">No redirect is created or affected.</p>
      )}
    </div>
  );
}

function Warnings({ report: { warnings, totals } }: { report: ContentReport }): ReactNode {
  if (totals.warnings === 0) return null;
  const shown = warnings.slice(0, MAX_WARNINGS_SHOWN);
  return (
    <Callout tone="warning" title={countOf(totals.warnings, 'warning')}>
      <ul className="space-y-1">
        {shown.map(({ message, ruleId }, index) => (
          <li key={index}>
            {message} {ruleId && <RuleLink id={ruleId}>Open it</RuleLink>}
          </li>
        ))}
        <Rest count={totals.warnings - shown.length} />
      </ul>
    </Callout>
  );
}

interface RulesProps {
  title: string;
  rules: ListedRedirect[];
  total: number;
}

function Rules({ title, rules, total }: RulesProps): ReactNode {
  if (total === 0) return null;
  const shown = rules.slice(0, MAX_RULES_SHOWN);
  return (
    <div>
      <h3 className="mb-1.5 flex items-center gap-2 font-medium">
        {title} <Badge>{formatNumber(total)}</Badge>
      </h3>
      <ul
        aria-label={title}
        tabIndex={0}
        className="max-h-56 divide-y overflow-y-auto rounded-lg border *:px-3 *:py-1.5"
      >
        {shown.map((rule) => (
          <li key={rule.id} className="grid items-center gap-x-2 sm:grid-cols-[1fr_1fr_auto]">
            <UrlText value={rule.source} />
            <span className="flex min-w-0 items-center gap-2 text-muted">
              <ArrowRight className="size-3.5" />
              {rule.target === null ? 'No target' : <UrlText value={targetText(rule)} />}
            </span>
            <span className="flex items-center gap-2">
              {!rule.enabled && <Badge>Disabled</Badge>}
              <StatusBadge status={rule.status} />
            </span>
          </li>
        ))}
        <Rest count={total - shown.length} />
      </ul>
    </div>
  );
}

function Rest({ count }: { count: number }): ReactNode {
  return count > 0 && <li className="text-muted">and {formatNumber(count)} more</li>;
}
