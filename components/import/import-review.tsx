'use client';

import clsx from 'clsx';
import { FileText } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Button, LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { errorMessage } from '@/components/ui/error-message';
import { countOf } from '@/lib/base/count-of';
import { ImportDone } from './import-done';
import { ImportProgressBar } from './import-progress-bar';
import { ImportSettings } from './import-settings';
import type { ImportOptions } from './import-types';
import { OptionHints } from './option-hints';
import { ReadingSettings, describeReading, type FormatChoice } from './reading-settings';
import { Remedies } from './remedies';
import { ReportTabs } from './report-tabs';
import { questionOf, useImport } from './use-import';

interface ImportReviewProps {
  file: File;
  formats: FormatChoice[];
  onImported(): void;
  onLeave(): void;
}

export function ImportReview({ file, formats, onImported, onLeave }: ImportReviewProps): ReactNode {
  const [options, setOptions] = useState<ImportOptions>({});
  const [showsReading, setShowsReading] = useState(false);
  const { preview, commit, progress, detected } = useImport(file, options);
  const change = (changed: ImportOptions): void => setOptions({ ...options, ...changed });

  if (commit.data) {
    return (
      <ImportDone
        report={commit.data}
        fileName={file.name}
        onUndone={commit.reset}
        onLeave={onLeave}
      />
    );
  }
  const question = questionOf(preview.error);
  const hostError =
    preview.error instanceof ApiError ? preview.error.fields.defaultHost : undefined;
  const report = preview.error ? undefined : preview.data;
  const count = report ? report.created + report.updated : 0;
  const isBusy = preview.isFetching || commit.isPending;
  const canBeCorrected = detected !== undefined || Object.keys(options).length > 0;

  return (
    <div className="space-y-4">
      <Card flush>
        <fieldset disabled={commit.isPending} className="min-w-0 divide-y">
          <div className="flex items-center gap-3 px-4 py-3">
            <FileText className="text-muted" />
            <div className="min-w-0 flex-1">
              <h2 className="truncate font-medium">{file.name}</h2>
              {detected && <p className="text-xs text-muted">{describeReading(detected)}</p>}
            </div>
            <Button onClick={onLeave}>Start over</Button>
          </div>
          {canBeCorrected && (
            <Disclosure
              title="How the file is read"
              className="px-4 py-2.5"
              open={showsReading || question?.ask === 'columns'}
              onOpenChange={setShowsReading}
            >
              <ReadingSettings
                {...{ formats, detected, options }}
                onChange={(changed) => {
                  setShowsReading(true);
                  change(changed);
                }}
              />
            </Disclosure>
          )}
          {(report || hostError) && (
            <ImportSettings options={options} hostError={hostError} onChange={change} />
          )}
        </fieldset>
      </Card>

      {preview.error && !hostError && (
        <Callout
          tone={question?.ask === 'dateOrder' ? 'warning' : 'danger'}
          title={
            question?.ask === 'dateOrder' ? 'Day or month first?' : 'This cannot be imported yet'
          }
          actions={
            question?.ask === 'dateOrder' ? (
              <>
                <Button onClick={() => change({ dateOrder: 'day-first' })}>
                  Day first (31/01)
                </Button>
                <Button onClick={() => change({ dateOrder: 'month-first' })}>
                  Month first (01/31)
                </Button>
              </>
            ) : question?.listsDeadUrls ? (
              <LinkButton href="/admin/not-found">Go to the not-found inbox</LinkButton>
            ) : (
              isPassing(preview.error) && (
                <Button onClick={() => void preview.refetch()}>Try again</Button>
              )
            )
          }
        >
          {errorMessage(preview.error)}
        </Callout>
      )}

      {report && (
        <div
          inert={commit.isPending}
          className={clsx('space-y-4 transition-opacity', isBusy && 'opacity-60')}
        >
          <OptionHints report={report} onChange={change} />
          <Remedies report={report} options={options} onChange={change} />
          <ReportTabs report={report} fileName={file.name} />
        </div>
      )}

      {commit.error && (
        <Callout tone="danger" title="The import did not finish">
          {errorMessage(commit.error)}
        </Callout>
      )}

      {(report || isBusy) && (
        <div className="sticky bottom-0 flex min-h-14 items-center justify-between gap-4 border-t bg-surface py-3">
          {isBusy ? (
            <ImportProgressBar progress={progress} />
          ) : (
            <p role="status" className="text-muted">
              {count > 0 ? 'Nothing is saved until you import.' : 'This file changes nothing.'}
            </p>
          )}
          <Button
            variant="primary"
            busy={commit.isPending}
            disabledReason={
              preview.isFetching
                ? 'Wait for the preview.'
                : count === 0 && 'There is nothing new or updated in this file.'
            }
            onClick={() => commit.mutate(undefined, { onSuccess: onImported })}
          >
            {count > 0 ? `Import ${countOf(count, 'redirect')}` : 'Import'}
          </Button>
        </div>
      )}
    </div>
  );
}

/** A fault of the moment, not of the file. */
function isPassing(error: Error): boolean {
  return !(
    error instanceof ApiError && ['unreadable', 'too_large', 'invalid'].includes(error.code)
  );
}
