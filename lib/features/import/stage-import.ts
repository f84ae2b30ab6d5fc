import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { toRule } from '@/lib/core/runtime/to-rule';
import type { Candidate, Duplicates } from './candidate';
import { givenFields, isUpToDate } from './compare-row';
import { findTakeovers, type PlannedRule } from './find-takeovers';
import type { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';
import { putBack, vacateIfMoving } from './moved-rules';
import { pairDuplicates } from './pair-duplicates';
import { SkippedRows } from './skipped-rows';

const ROWS_PER_REPORT = 1000;
/** Leaves room to count on in the database's column. */
const MAX_HITS = 1_000_000_000;

/** Stages each row as a new redirect or an update, or says why it is left out. */
export class ImportStage {
  /** The row behind each new or updated redirect, by its id. */
  readonly rows = new Map<string, Pick<Candidate, 'line' | 'cells'> & { before?: Redirect }>();
  readonly skipped: SkippedRows;

  constructor(
    private readonly change: ChangeDraft,
    private readonly options: ImportOptions,
    private readonly notes: ImportNotes,
  ) {
    this.skipped = new SkippedRows(notes);
  }

  /** Empties `candidates` as it goes, so that a row is not held twice. */
  async stageAll(candidates: Candidate[], onStaged: (count: number) => void): Promise<void> {
    const { change, skipped } = this;
    const duplicates = await pairDuplicates(change, candidates, this.options);
    const { earlier, stored, ambiguous } = duplicates;
    const takeovers = await findTakeovers(change, this.plannedRules(candidates, duplicates));
    const pace = createPace();
    const pairedIds = new Set<string>();
    for (const [candidate, twin] of stored) {
      pairedIds.add(twin.id);
      if (!takeovers.has(candidate) && this.updates(candidate, twin)) {
        vacateIfMoving(change, twin, this.updated(candidate, twin));
      }
      await pace();
    }

    let done = 0;
    candidates.reverse();
    for (let candidate = candidates.pop(); candidate; candidate = candidates.pop(), done++) {
      if (done % ROWS_PER_REPORT === 0) onStaged(done);
      const first = earlier.get(candidate);
      const twin = stored.get(candidate);
      const fitting = ambiguous.get(candidate);
      const takeover = takeovers.get(candidate);
      try {
        if (first) skipped.repeat(candidate, first);
        else if (fitting) skipped.ambiguous(candidate, fitting);
        else if (takeover) skipped.takeover(candidate, takeover, change.actor);
        else if (twin) this.meetStored(candidate, twin);
        else this.create(candidate, pairedIds);
      } catch (error) {
        if (!isWaypostError(error)) throw error;
        change.memory.requireRoom();
        this.notes.reject(candidate, error.message);
        if (twin) this.putBack(twin);
      }
      await pace();
    }
    onStaged(done);
  }

  /** For a row whose edit the write path has withdrawn. */
  reject(id: string, message: string): void {
    const before = this.rows.get(id)?.before;
    this.forget(id, message);
    if (before) this.putBack(before);
  }

  private forget(id: string, message: string): void {
    const row = this.rows.get(id);
    if (row) this.notes.reject(row, message);
    this.rows.delete(id);
  }

  private putBack(redirect: Redirect): void {
    putBack(this.change, redirect, (id, holder) =>
      this.forget(
        id,
        `Another redirect keeps this source, because its own row is rejected: ${describeRule(holder)}.`,
      ),
    );
  }

  /** Null for a row that stores nothing. */
  private *plannedRules(
    candidates: readonly Candidate[],
    { earlier, stored, ambiguous }: Duplicates,
  ): Generator<PlannedRule | null> {
    const { at, lastRuleId } = this.change;
    const born = { creationType: 'imported', integrity: 'ok', updatedAt: at } as const;
    for (const row of candidates) {
      const twin = stored.get(row);
      if (twin ? !this.updates(row, twin) : earlier.has(row) || ambiguous.has(row)) yield null;
      else if (twin) yield { row, rule: toRule({ ...this.updated(row, twin), integrity: 'ok' }) };
      else
        yield { row, rule: toRule({ id: String(lastRuleId + 1), ...born, ...this.created(row) }) };
    }
  }

  private updates(candidate: Candidate, twin: Redirect): boolean {
    const mayUpdate = this.options.onDuplicate === 'update' && !twin.protected;
    return mayUpdate && !isUpToDate(candidate, twin, this.options);
  }

  private updated(candidate: Candidate, twin: Redirect): Redirect {
    return { ...twin, ...givenFields(candidate, twin, this.options) };
  }

  private created({ draft }: Candidate): RuleDraft {
    return this.options.startDisabled ? { ...draft, enabled: false } : draft;
  }

  private create(candidate: Candidate, pairedIds: ReadonlySet<string>): void {
    const { line, cells, hits = 0, lastHitAt, origin } = candidate;
    const { id } = this.change.create(this.created(candidate), {
      creationType: 'imported',
      hits: Math.min(Math.max(hits, 0), MAX_HITS),
      lastHitAt: lastHitAt && new Date(lastHitAt).toISOString(),
    });
    this.rows.set(id, { line, cells });

    const namesake = origin && !pairedIds.has(origin.id) && this.change.graph.rules.get(origin.id);
    if (!namesake) return;
    const message = `Added as a new redirect. It has the id of ${describeRule(namesake)}, which stays: to change a source or host, keep the export's createdAt column as it is.`;
    this.notes.warn({ line, message });
  }

  private meetStored(candidate: Candidate, twin: Redirect): void {
    const { line, cells, draft, given } = candidate;
    const after = this.updated(candidate, twin);
    if (this.updates(candidate, twin)) {
      // Half a schedule from the row and half from the redirect may not fit together.
      if (given.includes('startsAt') !== given.includes('endsAt')) {
        parseInput(ruleSchema(this.change.graph.settings), after);
      }
      this.change.update(twin, givenFields(candidate, twin, this.options));
      this.rows.set(twin.id, { line, cells, before: twin });
    } else {
      const staysOff = !twin.enabled && draft.enabled && !this.options.startDisabled;
      this.skipped.existing(candidate, twin, after, staysOff);
    }
    if (!given.includes('endsAt') && twin.endsAt !== null && twin.endsAt <= this.change.at) {
      const message = `The existing redirect ended on ${twin.endsAt.slice(0, 10)}, so it does not answer. Edit it to remove its end time.`;
      this.notes.warn({ line, message });
    }
  }
}
