import type { ReadWarning } from '@/lib/core/formats/common/reading';
import type { RejectedRow } from '@/lib/core/formats/common/rejected-rows';
import type { Actor } from '@/lib/core/model/actor';
import { describeHostLimit } from '@/lib/core/model/rule-limits';
import { MAX_LINES_NAMED, type ImportReport } from './import-report';

/** The lines that an import has something to say about. */
export class ImportNotes {
  private readonly rejected: ImportReport['rejected'] = [];
  private readonly warnings: ImportReport['warnings'] = [];
  private rejectedCount = 0;
  private warningCount = 0;
  /** The rejected rows that a default host would let in. */
  withoutHost = 0;

  reject({ line, cells }: Omit<RejectedRow, 'message'>, message: string): void {
    if (this.rejectedCount++ < MAX_LINES_NAMED) this.rejected.push({ line, message, cells });
  }

  rejectHost(
    row: Omit<RejectedRow, 'message'>,
    actor: Actor,
    { namesNone }: { namesNone: boolean },
  ): void {
    const advice = ' This row names no host: set Default host, or add a host column.';
    if (namesNone) this.withoutHost++;
    this.reject(row, describeHostLimit(actor) + (namesNone ? advice : ''));
  }

  warn({ line, message, remedy }: Omit<ReadWarning, 'kind'>): void {
    if (this.warningCount++ < MAX_LINES_NAMED) this.warnings.push({ line, message, remedy });
  }

  inLineOrder(): Pick<ImportReport, 'rejected' | 'rejectedCount' | 'warnings' | 'warningCount'> {
    const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
    return {
      rejected: this.rejected.toSorted(byLine),
      rejectedCount: this.rejectedCount,
      warnings: this.warnings.toSorted(byLine),
      warningCount: this.warningCount,
    };
  }
}
