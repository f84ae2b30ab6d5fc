import Link from 'next/link';
import type { ReactNode } from 'react';
import type { RuleOutline } from '@/lib/redirects/test-schema';
import { describeRule } from '@/lib/rules/describe-rule';

export function RuleLink({ rule }: { rule: RuleOutline }): ReactNode {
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
