import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { INTEGRITY_LABELS, MATCH_LABELS } from '@/components/shared/labels';
import { StatusBadge } from '@/components/shared/status-badge';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import type { Example } from './import-types';

const MAX_NOTES_SHOWN = 200;

interface ListProps {
  label: string;
  total: number;
}

export function ExampleList({ examples, ...list }: ListProps & { examples: Example[] }): ReactNode {
  const rows = examples.map((example, at) => {
    const { line, host, source, match, target, status, enabled, integrity, note } = example;
    const gap = source.startsWith('/') ? '' : ' ';
    return (
      <LineRow key={at} line={line}>
        <div className="grid items-center gap-x-3 gap-y-0.5 md:grid-cols-[1fr_1fr_7.5rem]">
          <div className="flex min-w-0 items-center gap-1.5">
            <UrlText value={host === '*' ? source : host + gap + source} />
            {match !== 'exact' && <Badge>{MATCH_LABELS[match].label}</Badge>}
            {!enabled && <Badge>Disabled</Badge>}
          </div>
          <div className="flex min-w-0 items-center gap-1.5 text-muted max-md:empty:hidden">
            {target !== null && (
              <>
                <ArrowRight className="size-3.5!" />
                <UrlText value={target} />
              </>
            )}
          </div>
          <div className="flex md:justify-end">
            <StatusBadge status={status} />
          </div>
        </div>
        {note && (
          <p className="mt-1 text-xs wrap-anywhere text-muted">
            {integrity && (
              <Badge tone={INTEGRITY_LABELS[integrity].tone} className="mr-1.5">
                {INTEGRITY_LABELS[integrity].label}
              </Badge>
            )}
            {note}
          </p>
        )}
      </LineRow>
    );
  });
  return <LineList {...list} rows={rows} />;
}

interface Note {
  line: number;
  message: string;
  cells?: readonly string[];
}

export function NoteList({ notes, ...list }: ListProps & { notes: Note[] }): ReactNode {
  const rows = notes.slice(0, MAX_NOTES_SHOWN).map(({ line, message, cells }, at) => (
    <LineRow key={at} line={line}>
      <p className="wrap-anywhere">{message}</p>
      {cells && (
        <p className="truncate font-mono text-xs/5 text-muted">
          {cells.filter(Boolean).join(' · ')}
        </p>
      )}
    </LineRow>
  ));
  return <LineList {...list} rows={rows} />;
}

function LineList({ label, total, rows }: ListProps & { rows: ReactNode[] }): ReactNode {
  return (
    <Card flush>
      <ul aria-label={label} className="divide-y">
        {rows}
      </ul>
      {total > rows.length && (
        <p className="border-t bg-subtle px-3 py-2 text-xs text-muted">
          Showing {formatNumber(rows.length)} of {formatNumber(total)}.
        </p>
      )}
    </Card>
  );
}

function LineRow({ line, children }: { line: number | null; children: ReactNode }): ReactNode {
  return (
    <li className="flex gap-3 px-3 py-2">
      <span className="w-16 shrink-0 text-xs/5 whitespace-nowrap text-muted tabular-nums">
        {line === null ? 'Existing' : `Line ${line}`}
      </span>
      <div className="min-w-0 flex-1">{children}</div>
    </li>
  );
}
