import Link from 'next/link';
import type { ReactNode } from 'react';
import { describeRule } from '@/lib/core/model/describe-rule';
import { FALLBACK_RULE_ID } from '@/lib/core/runtime/short-links';
import type { RuleOutline } from '@/lib/features/test-tool/schema';

export function RuleLink({ rule }: { rule: RuleOutline }): ReactNode {
  // Only a stored rule has a number, and a page of its own.
  if (!/^\d+$/.test(rule.id)) {
    return rule.id === FALLBACK_RULE_ID ? 'the fallback for short links' : 'a rule from a hook';
  }
  return (
    <Link
      href={`/admin/redirects/${rule.id}`}
      prefetch={false}
      className="link min-w-0 font-mono text-xs/5 wrap-anywhere"
    >
      {describeRule(rule)}
    </Link>
  );
}
