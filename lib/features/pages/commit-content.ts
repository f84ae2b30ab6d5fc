import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { withTargetUrl, type ListedRedirect } from '@/lib/core/model/target-url';
import type { Warning } from '@/lib/core/model/warning';
import { MAX_LISTED, type ContentReport } from './schema';

/** What the editor should know, beyond the edits themselves. */
export interface Notes {
  warnings: Warning[];
  pointing: Redirect[];
}

interface ContentRequest<Result> {
  kind: string;
  dryRun?: boolean;
  plan(change: ChangeDraft, notes: Notes): Promise<Result>;
  describe(result: Result, change: ChangeDraft): string;
}

/** `commitChange`, with a report on what became of the redirects. */
export async function commitContent<Result>(
  context: Context,
  request: ContentRequest<Result>,
): Promise<{ result: Result; report: ContentReport }> {
  const notes: Notes = { warnings: [], pointing: [] };
  const { result, change, changeId } = await commitChange(context, {
    ...request,
    plan: (draft) => request.plan(draft, notes),
    onLoop: ({ source }, reason) => {
      notes.warnings.push({ message: `${source} gets no redirect. ${reason}` });
    },
  });

  const edits = [...change.edits.values()];
  const redirects = edits.flatMap(({ after }) => after ?? []);
  const retired = edits.flatMap(({ before, after }) => (after ? [] : (before ?? [])));
  const pointing = notes.pointing.filter(({ host }) => mayUseHost(context.actor, host));
  const list = (rules: Redirect[]): ListedRedirect[] =>
    rules.slice(0, MAX_LISTED).map((rule) => withTargetUrl(change.graph, rule));
  const report = {
    redirects: list(redirects),
    retired: list(retired),
    pointing: list(pointing),
    warnings: notes.warnings.slice(0, MAX_LISTED),
    totals: {
      pages: change.content.pages.size,
      redirects: redirects.length,
      retired: retired.length,
      pointing: pointing.length,
      warnings: notes.warnings.length,
    },
    changeId,
  };
  return { result, report };
}
