'use client';

import { keepPreviousData, skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { useQueryStates } from 'nuqs';
import { useDeferredValue, useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { formatNumber } from '@/components/ui/format';
import { Textarea } from '@/components/ui/input';
import { countOf } from '@/lib/base/count-of';
import { BatchResults } from './batch-results';
import { readPasted, runBatch } from './batch-run';
import { TEST_FIELDS, toVisitor, type TestFields } from './test-fields';
import { VisitorOptions } from './visitor-options';

interface Submitted {
  text: string;
  fields: TestFields;
  /** Tells one run from the next. */
  at: number;
}

/** A list is too long for the address bar, so the cache keeps it while someone fixes a redirect. */
const LAST_LIST = { queryKey: ['test-list'], gcTime: 60 * 60_000 };

export function BatchTest(): ReactNode {
  const queryClient = useQueryClient();
  const last = useQuery<Submitted>({ ...LAST_LIST, queryFn: skipToken }).data;
  const [inAddressBar] = useQueryStates(TEST_FIELDS);
  const [fields, setFields] = useState(last?.fields ?? inAddressBar);
  const [text, setText] = useState(last?.text ?? '');
  const [done, setDone] = useState(0);
  const settledText = useDeferredValue(text);
  const list = useQuery({
    queryKey: ['pasted-tests', settledText],
    queryFn: () => readPasted(settledText),
    placeholderData: keepPreviousData,
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });
  const count = list.data?.tests.length ?? 0;
  const isAsSubmitted =
    last?.text === text && JSON.stringify(last.fields) === JSON.stringify(fields);
  // A query, so that it runs again whenever the redirects may have changed.
  const run = useQuery({
    queryKey: ['test-batch', last?.at],
    queryFn: last
      ? ({ signal }) => runBatch(last.text, toVisitor(last.fields), setDone, signal)
      : skipToken,
    enabled: isAsSubmitted,
    structuralSharing: false,
    gcTime: 0,
  });
  const errors = run.error instanceof ApiError && isAsSubmitted ? run.error.fields : {};
  const isAboutField = Object.keys(errors).some((name) => name in TEST_FIELDS);

  function outcome(): ReactNode {
    if (!last) return null;
    if (!isAsSubmitted) {
      return <p className="text-muted">The list or its options changed. Test it again.</p>;
    }
    if (run.error && !isAboutField) {
      return (
        <Callout tone="danger" title="The test could not be run">
          {run.error.message}
        </Callout>
      );
    }
    if (!run.isSuccess) return null;
    return <BatchResults rows={run.data} fields={last.fields} isStale={run.isFetching} />;
  }

  return (
    <div className="space-y-6">
      <form
        noValidate
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          queryClient.setQueryData<Submitted>(LAST_LIST.queryKey, { text, fields, at: Date.now() });
        }}
      >
        <Field
          label="Addresses"
          hint="One a line, or cells from a spreadsheet. The expected target and status may follow each address; 200 stands for “not redirected”."
          error={list.error?.message}
        >
          <Textarea
            mono
            rows={7}
            wrap="off"
            placeholder={'/old-page\n/summer-sale /sale\nexample.com/jobs /careers 301'}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Field>
        {list.data && list.data.notes.length > 0 && (
          <Callout tone="warning">{list.data.notes.join(' ')}</Callout>
        )}
        <VisitorOptions
          fields={fields}
          errors={errors}
          onChange={(change) => setFields({ ...fields, ...change })}
        />
        <div className="flex items-center gap-3">
          <Button
            type="submit"
            variant="primary"
            busy={run.isFetching && isAsSubmitted}
            disabledReason={count === 0 && 'Paste some addresses first'}
          >
            Test {count > 0 ? countOf(count, 'address', 'addresses') : 'addresses'}
          </Button>
          {run.isFetching && done > 0 && (
            <span className="text-muted">{formatNumber(done)} done</span>
          )}
        </div>
      </form>
      {outcome()}
    </div>
  );
}
