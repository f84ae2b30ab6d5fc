import { displayUrl } from '@/lib/changes/judging/describe-finding';
import type { RuleFields } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { changedFields } from '@/lib/core/model/changed-fields';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import type { Candidate } from './candidate';
import { answersAlike, requestsKey } from './compare-row';
import type { Takeover } from './find-takeovers';
import type { ImportNotes } from './import-notes';
import { MAX_EXAMPLES } from './import-report';

const MOVED =
  "this redirect exists already, at another place in the order. To keep the file's order, choose to update existing redirects";
const USE_UPDATE = 'To apply the row, choose to update existing redirects';

/** Counts the valid rows that change nothing, and says why. */
export class SkippedRows {
  readonly first: { candidate: Candidate; note: string }[] = [];
  count = 0;
  /** Those that differ from their redirect, and were skipped only because Update is off. */
  updatable = 0;

  constructor(private readonly notes: ImportNotes) {}

  repeat(candidate: Candidate, { line, draft }: Candidate): void {
    if (answersAlike(candidate, draft)) return this.add(candidate, `Repeats line ${line}.`);
    this.addAndWarn(candidate, `line ${line} has the same source: ${describeAnswer(draft)}`);
  }

  ambiguous(candidate: Candidate, count: number): void {
    this.addAndWarn(
      candidate,
      `${count} redirects have this source, and differ only in priority or schedule. Add the columns priority, startsAt and endsAt, or edit an export`,
    );
  }

  takeover(candidate: Candidate, { protectedRule, url }: Takeover, actor: Actor): void {
    const name = mayUseHost(actor, protectedRule.host)
      ? `the protected redirect ${describeRule(protectedRule)}`
      : 'a protected redirect';
    this.addAndWarn(
      candidate,
      `it would take over ${displayUrl(url)} from ${name}. If you mean that, create this redirect by hand`,
    );
  }

  /** `after` is what an update would make of the redirect. */
  existing(candidate: Candidate, twin: Redirect, after: RuleDraft, staysOff: boolean): void {
    const fields = changedFields(twin, after);
    const isSameSource = requestsKey(twin) === requestsKey(after);
    const isAlike = isSameSource && answersAlike(candidate, twin);
    if (fields.length > 0 && !twin.protected) this.updatable++;

    const edited = `it differs in ${fields.join(', ')} from`;
    // Another tool's list often differs in a note or a flag, where a row of our export was edited.
    const skipEdited = (reason: string): void =>
      isAlike && !candidate.origin
        ? this.add(candidate, `Skipped, because ${reason}.`)
        : this.addAndWarn(candidate, reason);
    if (twin.protected && fields.length > 0) {
      skipEdited(`${edited} a protected redirect: ${describeAnswer(twin)}`);
    } else if (isAlike && staysOff) {
      this.addAndWarn(candidate, 'this redirect exists already, and is disabled');
    } else if (fields.length === 0) this.add(candidate, 'Exists already.');
    else if (isAlike && candidate.isRankedByPlace && fields.includes('priority')) {
      this.addAndWarn(candidate, MOVED);
    } else if (isSameSource && !isAlike) {
      skipEdited(`another redirect has the same source: ${describeAnswer(twin)}. ${USE_UPDATE}`);
    } else skipEdited(`${edited} the existing ${describeAnswer(twin)}. ${USE_UPDATE}`);
  }

  private add(candidate: Candidate, note: string): void {
    if (this.count++ < MAX_EXAMPLES) this.first.push({ candidate, note });
  }

  private addAndWarn(candidate: Candidate, reason: string): void {
    const message = `Skipped, because ${reason}.`;
    this.add(candidate, message);
    this.notes.warn({ line: candidate.line, message });
  }
}

function describeAnswer(rule: RuleFields): string {
  return rule.target === null ? describeRule(rule) : `${describeRule(rule)} (${rule.status})`;
}
