import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { MATCH_LABELS, describe, hostName } from '@/components/shared/labels';
import { RuleBadges } from '@/components/shared/rule-badges';
import { targetAddress, targetText } from '@/components/shared/target-address';
import { Badge } from '@/components/ui/badge';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import type { Redirect } from '@/lib/core/model/rule-fields';

interface CellProps {
  rule: Redirect;
}

export function QuietText({ text }: { text: string }): ReactNode {
  return (
    <span title={text} className="block truncate text-muted">
      {text}
    </span>
  );
}

export function HostCell({ rule }: CellProps): ReactNode {
  return <QuietText text={hostName(rule.host)} />;
}

export function SourceCell({ rule }: CellProps): ReactNode {
  const kind = MATCH_LABELS[rule.match];
  return (
    <div
      data-source
      className="flex flex-wrap items-center gap-x-1 gap-y-0.5 @max-4xl:gap-x-2 @max-4xl:[&_button]:hidden"
    >
      <UrlText
        copyable
        value={rule.source}
        href={`/admin/redirects/${rule.id}`}
        className={rule.enabled ? 'font-medium' : 'text-muted'}
      />
      {rule.match !== 'exact' && <Badge title={describe(kind)}>{kind.label}</Badge>}
      {rule.conditions.length > 0 && (
        <Badge title="It answers only when its conditions hold">Conditional</Badge>
      )}
      <RuleBadges rule={rule} />
    </div>
  );
}

export function TargetCell({ rule }: CellProps): ReactNode {
  return (
    <div className="flex items-center gap-1.5 text-muted @max-4xl:[&_button]:hidden">
      <CornerDownRight className="size-3.5 @4xl:hidden" />
      {rule.target === null ? (
        'No target'
      ) : (
        <UrlText
          copyable
          value={targetText(rule)}
          href={targetAddress(rule, window.location.origin)}
        />
      )}
    </div>
  );
}

export function HitsCell({ rule }: CellProps): ReactNode {
  if (!rule.countHits)
    return (
      <span title="This redirect does not count hits" className="text-muted @max-4xl:hidden">
        Off
      </span>
    );
  return (
    <span className={rule.hits === 0 ? 'text-muted' : undefined}>
      {formatNumber(rule.hits)}
      <span className="@4xl:hidden">{rule.hits === 1 ? ' hit' : ' hits'}</span>
    </span>
  );
}
