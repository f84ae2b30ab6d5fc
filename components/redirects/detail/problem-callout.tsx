import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { INTEGRITY_LABELS, describe } from '@/components/shared/labels';
import { LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { isServable } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';

/** Says what is wrong with a stored redirect, and nothing if all is well. */
export function ProblemCallout({ redirect }: { redirect: Redirect }): ReactNode {
  const { data: problem } = useQuery({
    queryKey: ['redirects', 'problem', redirect.id],
    queryFn: ({ signal }) => api.get('/redirects/{id}/problem', { id: redirect.id, signal }),
  });
  const integrity = problem?.integrity ?? redirect.integrity;
  if (integrity === 'ok') return null;
  const wording = INTEGRITY_LABELS[integrity];
  // Where it is not served, the title says so, as the message does not.
  const isExplained = Boolean(problem?.message) && isServable(integrity);
  return (
    <Callout
      actions={
        <LinkButton size="sm" href={`/admin/health?rule=${redirect.id}`}>
          Show in Health
        </LinkButton>
      }
      tone={wording.tone}
      title={isExplained ? wording.label : describe(wording)}
    >
      <p>{problem?.message}</p>
      {problem?.involved.map(({ ruleId, rule }) => (
        <p key={ruleId} className="mt-1">
          See{' '}
          <Link href={`/admin/redirects/${ruleId}`} className="link font-mono text-xs">
            {rule}
          </Link>
        </p>
      ))}
    </Callout>
  );
}
