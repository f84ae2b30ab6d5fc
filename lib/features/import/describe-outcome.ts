import { createPace } from '@/lib/base/pace';
import type { ChangeOutcome } from '@/lib/changes/commit/commit-change';
import { describeFinding } from '@/lib/changes/judging/describe-finding';
import { eachFinding } from '@/lib/changes/judging/finding';
import type { RuleFields } from '@/lib/core/engine';
import { changedFields } from '@/lib/core/model/changed-fields';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { MAX_EXAMPLES, type Example, type ImportReport } from './import-report';
import type { ImportStage } from './stage-import';

type Outcome = Pick<
  ImportReport,
  'created' | 'updated' | 'skipped' | 'updatable' | 'findings' | 'examples'
>;

/** Counts what the change does, with the first few of each kind as examples. */
export async function describeOutcome({
  change,
  findings,
  result: { rows, skipped },
}: ChangeOutcome<ImportStage>): Promise<Outcome> {
  const pace = createPace();
  const examples: Outcome['examples'] = { created: [], updated: [], skipped: [], findings: [] };
  const counts = { created: 0, updated: 0, skipped: skipped.count, updatable: skipped.updatable };
  const lineOf = (id: string): number | null => rows.get(id)?.line ?? null;

  for (const { before, after } of change.edits.values()) {
    const kind = before ? 'updated' : 'created';
    if (after && counts[kind]++ < MAX_EXAMPLES) {
      const note = before ? describeUpdate(before, after) : undefined;
      examples[kind].push(example(after, lineOf(after.id), note));
    }
    await pace();
  }
  examples.skipped = skipped.first.map(({ candidate, note }) =>
    example(candidate.draft, candidate.line, note),
  );

  // A neighbour that had its problem before is not the import's doing.
  const affectedIds = new Set(change.otherEntries.map(({ subjectId }) => subjectId));
  const findingCounts: Outcome['findings'] = {};
  for (const [id, worst] of findings) {
    await pace();
    const rule = change.graph.rules.get(id);
    if (!rule || !(change.edits.has(id) || affectedIds.has(id))) continue;
    for (const finding of eachFinding(worst)) {
      const { integrity } = finding;
      findingCounts[integrity] = (findingCounts[integrity] ?? 0) + 1;
      if (findingCounts[integrity] > MAX_EXAMPLES) continue;
      const note = describeFinding(finding, change.graph);
      examples.findings.push({ ...example(rule, lineOf(id), note), integrity });
    }
  }
  return { ...counts, findings: findingCounts, examples };
}

function example(rule: RuleFields, line: number | null, note?: string): Example {
  const { host, source, match, target, status, enabled } = rule;
  return { line, host, source, match, target, status, enabled, note };
}

function describeUpdate(before: Redirect, after: Redirect): string {
  const show = (value: unknown): string =>
    typeof value === 'string' && value !== '' ? value : JSON.stringify(value);
  const changes = changedFields(before, after).map((field) => `${field} ${show(before[field])}`);
  return `Before: ${changes.join(', ')}`;
}
