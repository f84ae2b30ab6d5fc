import type { ReactNode } from 'react';
import { formatNumber } from '@/components/ui/format';
import type { Note, RemedyResult } from '@/lib/features/health/schema';

/** What needs a second look stands before the edits, which may be many. */
export function RemedyPreview({ result }: { result: RemedyResult }): ReactNode {
  return (
    <>
      <Notes title="Left as they are" notes={result.skipped} total={result.skippedCount} />
      <Notes title="Problems afterwards" notes={result.warnings} total={result.warnings.length} />
      <Notes title="Will change" notes={result.edits} total={result.count} />
    </>
  );
}

function Notes({
  title,
  notes,
  total,
}: {
  title: string;
  notes: Note[];
  total: number;
}): ReactNode {
  if (total === 0) return null;
  return (
    <section aria-label={title}>
      <h3 className="mb-2 font-medium">
        {title} <span className="font-normal text-muted tabular-nums">{formatNumber(total)}</span>
      </h3>
      <ul className="divide-y rounded-lg border wrap-anywhere *:px-3 *:py-2">
        {notes.map(({ ruleId, rule, note }) => (
          <li key={ruleId}>
            <p className="font-mono text-xs/5 text-muted">{rule}</p>
            <p>{note}</p>
          </li>
        ))}
        {total > notes.length && (
          <li className="text-muted">And {formatNumber(total - notes.length)} more</li>
        )}
      </ul>
    </section>
  );
}
