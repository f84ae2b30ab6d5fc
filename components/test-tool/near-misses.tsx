import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card, Section } from '@/components/ui/card';
import { formatExactTime } from '@/components/ui/format';
import { readableUrl } from '@/lib/core/engine';
import type { NearMiss } from '@/lib/core/engine/analysis';
import type { TestNearMiss, TestResult } from '@/lib/features/test-tool/schema';
import { RuleLink } from './rule-link';

const REASONS: Record<NearMiss['reason'], string> = {
  disabled: 'Disabled',
  not_started: 'Not started',
  expired: 'Expired',
  not_served: 'Not served',
  restricted: 'Restricted',
  condition: 'Condition not met',
  self: 'Points to itself',
  target_missing: 'Target missing',
  unsafe_capture: 'Unsafe target',
  case: 'Letter case differs',
  slash: 'Slash differs',
  requirement: 'Requirement not met',
  query: 'Query differs',
  outranked: 'Outranked',
};

export function NearMisses({ result }: { result: TestResult }): ReactNode {
  return (
    <Section title="Near misses" description="Redirects that almost answered.">
      <Card flush>
        <ul className="divide-y">
          {result.nearMisses.map((miss) => (
            <li key={`${miss.url} ${miss.ruleId}`} className="space-y-1 px-4 py-2.5">
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <Badge tone="warning">{REASONS[miss.reason as NearMiss['reason']]}</Badge>
                <RuleLink rule={miss.rule} />
              </div>
              <p className="wrap-anywhere text-muted">
                {wordsOf(miss, result)}
                {miss.url !== result.url && ` (At ${readableUrl(miss.url)})`}
              </p>
            </li>
          ))}
        </ul>
      </Card>
    </Section>
  );
}

/** The server speaks of ids and of times in UTC; the screen has steps and the reader's zone. */
function wordsOf({ url, reason, detail }: TestNearMiss, { hops }: TestResult): string {
  if (reason === 'outranked') {
    const step = hops.findIndex((hop) => hop.url === url) + 1;
    return detail.replace(/^Redirect \d+/, `The redirect in step ${step}`);
  }
  const isAboutTime = reason === 'not_started' || reason === 'expired';
  return isAboutTime ? detail.replace(/\d{4}-\S+Z/, (time) => formatExactTime(time)) : detail;
}
