'use client';

import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { INTEGRITY_LABELS } from '@/components/shared/labels';
import { localSeparator } from '@/components/shared/local-separator';
import { Badge, type Tone } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { downloadCsv } from '@/components/ui/download-csv';
import { formatNumber } from '@/components/ui/format';
import { Tab, TabList, TabPanel, Tabs } from '@/components/ui/tabs';
import { countOf } from '@/lib/base/count-of';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { rejectedRowsFile } from '@/lib/core/formats/common/rejected-rows';
import { PASTED_NAME } from './file-picker';
import type { ImportReport } from './import-types';
import { ExampleList, NoteList } from './report-lists';

interface Part {
  label: string;
  count: number;
  tone: Tone;
  list: ReactNode;
  intro?: ReactNode;
}

export function ReportTabs({
  report,
  fileName,
}: {
  report: ImportReport;
  fileName: string;
}): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const parts = partsOf(report, fileName);
  const shown = chosen ?? parts.find(({ count }) => count > 0)?.label ?? 'New';
  return (
    <Tabs
      className="*:[[role=tablist]]:flex-wrap *:[[role=tablist]]:gap-y-0"
      value={shown}
      onValueChange={setChosen}
    >
      <TabList label="Rows by outcome">
        {parts.map(({ label, count, tone }) => (
          <Tab key={label} value={label}>
            {label} <Badge tone={count > 0 ? tone : 'neutral'}>{formatNumber(count)}</Badge>
          </Tab>
        ))}
      </TabList>
      {parts.map(({ label, count, intro, list }) => (
        <TabPanel key={label} value={label} className="mt-3! space-y-3">
          {count > 0 && intro && (
            <div className="flex flex-wrap items-center justify-between gap-2 text-muted">
              {intro}
            </div>
          )}
          {count > 0 ? list : <p className="py-8 text-center text-muted">None in this file.</p>}
        </TabPanel>
      ))}
    </Tabs>
  );
}

function partsOf(report: ImportReport, fileName: string): Part[] {
  const { examples, findings, rejectedCount, warningCount, loopsRejected } = report;
  const outcome = (label: string, tone: Tone, kind: 'created' | 'updated' | 'skipped'): Part => ({
    label,
    tone,
    count: report[kind],
    list: <ExampleList label={label} examples={examples[kind]} total={report[kind]} />,
  });
  const found = INTEGRITY_STATUSES.flatMap((integrity) => {
    const count = findings[integrity];
    return count ? `${INTEGRITY_LABELS[integrity].label}: ${formatNumber(count)}` : [];
  });
  const findingCount = Object.values(findings).reduce((sum, count) => sum + count, 0);
  return [
    outcome('New', 'success', 'created'),
    outcome('Updated', 'accent', 'updated'),
    outcome('Skipped', 'neutral', 'skipped'),
    {
      label: 'Rejected',
      count: rejectedCount,
      tone: 'danger',
      intro: (
        <>
          <p>
            These rows are left out. Mend them in the download, and import that.
            {loopsRejected > 0 && ` ${countOf(loopsRejected, 'row')} would make a loop.`}
          </p>
          <Button
            size="sm"
            className="text-ink"
            icon={<Download />}
            onClick={() => downloadRejected(report, fileName)}
          >
            Download rejected rows
          </Button>
        </>
      ),
      list: <NoteList label="Rejected" notes={report.rejected} total={rejectedCount} />,
    },
    {
      label: 'Warnings',
      count: warningCount,
      tone: 'warning',
      list: <NoteList label="Warnings" notes={report.warnings} total={warningCount} />,
    },
    {
      label: 'Chains and conflicts',
      count: findingCount,
      tone: 'warning',
      intro: <p>{found.join(' · ')}. These do not stop the import.</p>,
      list: (
        <ExampleList
          label="Chains and conflicts"
          examples={examples.findings}
          total={findingCount}
        />
      ),
    },
  ];
}

/** With the file's own separator. Pasted cells and workbooks have none that a spreadsheet opens. */
function downloadRejected({ header, rejected, detected }: ImportReport, fileName: string): void {
  const isPastedCells = fileName === PASTED_NAME && detected.separator === '\t';
  const separator = (isPastedCells ? undefined : detected.separator) ?? localSeparator();
  const extension = separator === '\t' ? 'tsv' : 'csv';
  downloadCsv(`rejected-rows.${extension}`, rejectedRowsFile(header, rejected, separator));
}
