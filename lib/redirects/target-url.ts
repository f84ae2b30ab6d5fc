import type { MatchContext } from '@/lib/engine/context';
import { readableUrl } from '@/lib/engine/keys';
import { CONTENT_REFERENCE } from '@/lib/engine/target';

/** Adds the present address of the rule's page or file: `page:12` tells a reader nothing. */
export function withTargetUrl<Rule extends { target: string | null }>(
  { content }: MatchContext,
  rule: Rule,
): Rule & { targetUrl: string | null } {
  const [, reference, additions = ''] = CONTENT_REFERENCE.exec(rule.target ?? '') ?? [];
  const url = reference && content?.urlOf(reference);
  return { ...rule, targetUrl: url ? readableUrl(url) + additions : null };
}
