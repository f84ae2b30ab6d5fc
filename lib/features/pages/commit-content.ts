import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { displayUrl } from '@/lib/changes/judging/describe-finding';
import type { Finding } from '@/lib/changes/judging/finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isOursToChange } from '@/lib/changes/staging/settle-pages';
import { placeUrl } from '@/lib/core/engine';
import { referenceTo } from '@/lib/core/model/page-paths';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { withTargetUrl, type ListedRedirect, type PageUrls } from '@/lib/core/model/target-url';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { findReaching } from './incoming-redirects';
import { warningAbout, type Notes } from './notes';
import { MAX_LISTED, type ContentReport } from './schema';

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
  const { result, change, changeId, findings } = await commitChange(context, {
    ...request,
    plan: (draft) => request.plan(draft, notes),
    onLoop: ({ source }, reason) => {
      notes.warnings.push({ message: `${source} gets no redirect. ${reason}` });
    },
  });

  const edits = [...change.edits.values()];
  const redirects = edits.flatMap(({ after }) => after ?? []);
  const retired = edits.flatMap(({ before, after }) => (after ? [] : (before ?? [])));
  const directIds = new Set(notes.pointing.map(({ id }) => id));
  const reachingIds = (await findReaching(change, findings)).filter(
    (id) => !directIds.has(id) && !change.edits.has(id),
  );
  const incoming = [...notes.pointing, ...(await findRedirects(context.db, reachingIds))];
  const pointing = incoming.filter(({ host }) => mayUseHost(context.actor, host));
  const earlier = contentBefore(change);
  for (const redirect of [...incoming.filter(({ id }) => !change.edits.has(id)), ...redirects]) {
    const text = whyDeadEnd(change, redirect, findings.get(redirect.id));
    if (text)
      notes.warnings.push(
        warningAbout(
          change,
          withTargetUrl(change.edits.has(redirect.id) ? change.graph : earlier, redirect),
          text,
        ),
      );
  }
  const list = (rules: Redirect[], graph: PageUrls): ListedRedirect[] =>
    rules.slice(0, MAX_LISTED).map((rule) => withTargetUrl(graph, rule));
  const report = {
    redirects: list(redirects, change.graph),
    retired: list(retired, earlier),
    pointing: list(pointing, earlier),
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

/** Where the pages were, for the rules that led to them. */
function contentBefore({ content, graph }: ChangeDraft): PageUrls {
  function urlOf(reference: string): string | null {
    const before = content.pages.get(reference.replace(/^\w+:/, ''))?.before;
    return before && referenceTo(before) === reference
      ? placeUrl(before)
      : graph.content.urlOf(reference);
  }
  return { content: { urlOf } };
}

/** To follow the rule's name. Null where visitors arrive, or where the rule ends with its page by design. */
function whyDeadEnd(
  change: ChangeDraft,
  redirect: Redirect,
  finding: Finding | undefined,
): string | null {
  if (finding?.cause === 'content') {
    return isOursToChange(change, redirect)
      ? null
      : 'loses its page, and will not answer until it gets another target.';
  }
  const isDead = finding?.cause === 'removed' || finding?.cause === 'missing';
  return isDead
    ? `will send visitors to ${displayUrl(finding.path.at(-1) ?? 'a URL')}, where there is no page.`
    : null;
}
