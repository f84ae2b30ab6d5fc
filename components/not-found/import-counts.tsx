import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { countOf } from '@/lib/base/count-of';
import type { DeadUrlImportReport } from '@/lib/features/not-found/import-schema';

const FORMAT_NAMES: Partial<Record<DeadUrlImportReport['format'], string>> = {
  'search-console': 'a Search Console export',
  'screaming-frog': 'a Screaming Frog crawl',
  'screaming-frog-inlinks': 'Screaming Frog’s list of links',
  'access-log': 'an access log',
};

const OTHERS = [
  ['known', 'In the inbox already'],
  ['covered', 'Answered by a redirect or a page'],
  ['notDead', 'Not dead'],
  ['noise', 'Scanner noise'],
  ['ignored', 'Ignored'],
  ['forbidden', 'On hosts that you may not work on'],
  ['noRoom', 'Rarely asked for, and no room in the inbox'],
  ['otherRequests', 'Requests other than GET and HEAD'],
] as const;

/** What became of everything in an imported file. */
export function ImportCounts({ report }: { report: DeadUrlImportReport }): ReactNode {
  const { added, format, unreadable, unreadableLines } = report;
  const others = OTHERS.filter(([name]) => report[name] > 0);
  return (
    <div role="status" className="space-y-3">
      <Callout
        tone={added > 0 ? 'success' : 'neutral'}
        title={added > 0 ? `Added ${countOf(added, 'dead URL')}` : 'No new dead URLs'}
      >
        Read as {FORMAT_NAMES[format] ?? 'a list of URLs'}.
      </Callout>
      {others.length > 0 && (
        <dl className="divide-y px-3">
          {others.map(([name, label]) => (
            <div key={name} className="flex justify-between gap-4 py-1.5">
              <dt className="text-muted">{label}</dt>
              <dd className="font-medium tabular-nums">{formatNumber(report[name])}</dd>
            </div>
          ))}
        </dl>
      )}
      {unreadable > 0 && (
        <Callout tone="warning" title={`${countOf(unreadable, 'line')} could not be read`}>
          <ul className="space-y-0.5">
            {unreadableLines.map(({ line, reason }, index) => (
              <li key={index}>
                Line {formatNumber(line)}: {reason}
              </li>
            ))}
            {unreadable > unreadableLines.length && (
              <li>And {formatNumber(unreadable - unreadableLines.length)} more.</li>
            )}
          </ul>
        </Callout>
      )}
    </div>
  );
}
