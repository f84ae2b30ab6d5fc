'use client';

import { skipToken, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useQueryStates } from 'nuqs';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { formatNumber } from '@/components/ui/format';
import { Textarea } from '@/components/ui/input';
import { countOf } from '@/lib/base/count-of';
import { readPasted } from '@/lib/core/formats/read-pasted';
import { BatchResults } from './batch-results';
import { runBatch, type TestedRow } from './batch-run';
import { TEST_FIELDS, toVisitor, type TestFields } from './test-fields';
import { VisitorOptions } from './visitor-options';

interface Run {
  text: string;
  fields: TestFields;
  rows: TestedRow[];
}

/** A list is too long for the address bar, so the cache keeps it while someone mends a redirect. */
const LAST_RUN = { queryKey: ['test-batch'], gcTime: 60 * 60_000 };

export function BatchTest(): ReactNode {
  const queryClient = useQueryClient();
  const last = useQuery<Run>({ ...LAST_RUN, queryFn: skipToken, structuralSharing: false });
  const [inAddressBar] = useQueryStates(TEST_FIELDS);
  const [fields, setFields] = useState(last.data?.fields ?? inAddressBar);
  const [text, setText] = useState(last.data?.text ?? '');
  const [done, setDone] = useState(0);
  const settledText = useDeferredValue(text);
  const count = useMemo(() => readPasted(settledText).length, [settledText]);
  const run = useMutation({
    async mutationFn() {
      const rows = await runBatch(readPasted(text), toVisitor(fields), setDone);
      queryClient.setQueryData<Run>(LAST_RUN.queryKey, { text, fields, rows });
    },
  });
  const errors = run.error instanceof ApiError ? run.error.fields : {};
  const isAboutField = Object.keys(errors).some((name) => name in TEST_FIELDS);

  return (
    <div className="space-y-6">
      <form
        noValidate
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          run.mutate();
        }}
      >
        <Field
          label="Addresses"
          hint="One a line, or cells from a spreadsheet. The expected target and status may follow each address; 200 stands for “not redirected”."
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
        <VisitorOptions
          fields={fields}
          errors={errors}
          onChange={(change) => setFields({ ...fields, ...change })}
        />
        <div className="flex items-center gap-3">
          <Button
            type="submit"
            variant="primary"
            busy={run.isPending}
            disabledReason={count === 0 && 'Paste some addresses first'}
          >
            Test {count > 0 ? countOf(count, 'address', 'addresses') : 'addresses'}
          </Button>
          {run.isPending && done > 0 && (
            <span className="text-muted">{formatNumber(done)} done</span>
          )}
        </div>
      </form>
      {run.error && !isAboutField && (
        <Callout tone="danger" title="The test could not be run">
          {run.error.message}
        </Callout>
      )}
      {last.data && !run.error && <BatchResults key={last.dataUpdatedAt} {...last.data} />}
    </div>
  );
}
