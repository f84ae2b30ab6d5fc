import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { answersAlike, givenFields, isUpToDate } from './compare-row';
import type { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';
import { MAX_EXAMPLES } from './import-report';
import { pairDuplicates } from './pair-duplicates';
import type { Candidate } from './read-candidates';

const ROWS_PER_REPORT = 1000;
/** Leaves room to count on in the database's column. */
const MAX_HITS = 1_000_000_000;
const MOVED =
  "this redirect exists already, at another place in the order. To keep the file's order, choose to update existing redirects";

/** Stages each row as a new redirect or an update, or says why it is left out. */
export class ImportStage {
  /** The row behind each new or updated redirect, by its id. */
  readonly rows = new Map<string, Pick<Candidate, 'line' | 'cells'>>();
  readonly firstSkipped: { candidate: Candidate; note: string }[] = [];
  skippedCount = 0;

  constructor(
    private readonly options: ImportOptions,
    private readonly notes: ImportNotes,
  ) {}

  /** Empties `candidates` as it goes, so that a row is not held twice. */
  async stageAll(
    change: ChangeDraft,
    candidates: Candidate[],
    onStaged: (count: number) => void,
  ): Promise<void> {
    const { earlier, stored } = await pairDuplicates(change, candidates, this.options);
    const pace = createPace();
    let done = 0;
    candidates.reverse();
    for (let candidate = candidates.pop(); candidate; candidate = candidates.pop(), done++) {
      if (done % ROWS_PER_REPORT === 0) onStaged(done);
      const first = earlier.get(candidate);
      const twin = stored.get(candidate);
      try {
        if (first) this.skipRepeat(candidate, first);
        else if (twin) this.meetStored(change, candidate, twin);
        else this.create(change, candidate);
      } catch (error) {
        if (!isWaypostError(error)) throw error;
        change.memory.requireRoom();
        this.notes.reject(candidate, error.message);
      }
      await pace();
    }
    onStaged(done);
  }

  private create(change: ChangeDraft, candidate: Candidate): void {
    const { draft, line, cells, hits = 0, lastHitAt } = candidate;
    const { id } = change.create(
      this.options.startDisabled ? { ...draft, enabled: false } : draft,
      {
        creationType: 'imported',
        hits: Math.min(Math.max(hits, 0), MAX_HITS),
        lastHitAt: lastHitAt && new Date(lastHitAt).toISOString(),
      },
    );
    this.rows.set(id, { line, cells });
  }

  private skipRepeat(candidate: Candidate, first: Candidate): void {
    const { line } = first;
    if (answersAlike(candidate, first.draft)) return this.skip(candidate, `Repeats line ${line}.`);
    this.skipAndWarn(candidate, `line ${line} has the same source: ${describeAnswer(first.draft)}`);
  }

  private meetStored(change: ChangeDraft, candidate: Candidate, twin: Redirect): void {
    const mayUpdate = this.options.onDuplicate === 'update';
    const isUnchanged = mayUpdate
      ? isUpToDate(candidate, twin, this.options)
      : answersAlike(candidate, twin);
    if (isUnchanged) {
      const isTurnedOff = !twin.enabled && candidate.draft.enabled && !this.options.startDisabled;
      if (isTurnedOff) this.skipAndWarn(candidate, 'this redirect exists already, and is disabled');
      else if (twin.priority !== candidate.draft.priority) this.skipAndWarn(candidate, MOVED);
      else this.skip(candidate, 'Exists already.');
    } else if (mayUpdate && !twin.protected) {
      change.update(twin, givenFields(candidate, twin, this.options));
      this.rows.set(twin.id, candidate);
    } else {
      const other = twin.protected ? 'a protected redirect' : 'another redirect';
      this.skipAndWarn(candidate, `${other} has the same source: ${describeAnswer(twin)}`);
    }
  }

  private skip(candidate: Candidate, note: string): void {
    if (this.skippedCount++ < MAX_EXAMPLES) this.firstSkipped.push({ candidate, note });
  }

  private skipAndWarn(candidate: Candidate, reason: string): void {
    const message = `Skipped, because ${reason}.`;
    this.skip(candidate, message);
    this.notes.warn({ line: candidate.line, message });
  }
}

function describeAnswer(rule: RuleDraft): string {
  return rule.target === null ? describeRule(rule) : `${describeRule(rule)} (${rule.status})`;
}
