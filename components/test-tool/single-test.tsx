'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import { FlaskConical } from 'lucide-react';
import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { Callout } from '@/components/ui/callout';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { SkeletonRows } from '@/components/ui/skeleton';
import { AddressForm } from './address-form';
import { HopList } from './hop-list';
import { NearMisses } from './near-misses';
import { ReservedPathNote } from './reserved-path-note';
import { TEST_FIELDS, toFields, toVisitor, type TestFields } from './test-fields';
import { Verdict } from './verdict';

const STATE = { ...TEST_FIELDS, rule: parseAsString.withDefault('') };

export function SingleTest(): ReactNode {
  const [{ rule, ...typed }, setState] = useQueryStates(STATE, { history: 'push' });
  const usesExample = rule !== '' && typed.url === '';
  const example = useQuery({
    queryKey: ['example', rule],
    queryFn: ({ signal }) => api.get('/redirects/{id}/example', { id: rule, signal }),
    enabled: usesExample,
  });
  const fields = usesExample && example.data ? toFields(example.data) : typed;
  const body = { url: fields.url, ...toVisitor(fields) };
  const test = useQuery({
    queryKey: ['test', body],
    queryFn: ({ signal }) => api.post('/test', { body, signal }),
    enabled: fields.url !== '',
    placeholderData: keepPreviousData,
  });
  const errors = test.error instanceof ApiError ? test.error.fields : {};

  function submit(next: TestFields): void {
    if (JSON.stringify(next) === JSON.stringify(fields)) void test.refetch();
    else void setState({ ...next, rule: null });
  }

  function outcome(): ReactNode {
    if (usesExample && example.error)
      return <Callout tone="warning">{example.error.message}</Callout>;
    if (fields.url === '' && !usesExample) return <Invitation />;
    if (Object.keys(errors).some((name) => name in TEST_FIELDS)) return null;
    if (test.error) {
      return (
        <ErrorState title="The test could not be run" error={test.error} onRetry={test.refetch} />
      );
    }
    if (!test.data) return <SkeletonRows count={3} />;
    const missesRule = usesExample && !test.isFetching && test.data.hops[0]?.ruleId !== rule;
    return (
      <div className={clsx('space-y-6', test.isPlaceholderData && 'opacity-60')}>
        {missesRule && (
          <Callout tone="warning">
            The redirect that you chose does not answer its own example address.
          </Callout>
        )}
        <ReservedPathNote urls={[test.data.url, ...test.data.hops.map(({ url }) => url)]} />
        <Verdict result={test.data} typed={fields} />
        {test.data.hops.length > 0 && <HopList result={test.data} />}
        {test.data.nearMisses.length > 0 && <NearMisses result={test.data} />}
      </div>
    );
  }

  return (
    <div className="space-y-6">
      <AddressForm tested={fields} errors={errors} onSubmit={submit} />
      {outcome()}
    </div>
  );
}

function Invitation(): ReactNode {
  return (
    <EmptyState
      icon={<FlaskConical />}
      title="Where does an address lead?"
      description="Enter one to see each redirect on its way, and those that nearly matched."
    />
  );
}
