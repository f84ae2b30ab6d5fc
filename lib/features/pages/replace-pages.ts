import { fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isOursToChange } from '@/lib/changes/staging/settle-pages';
import {
  hostsOverlap,
  parseAddress,
  parseTarget,
  sourceKey,
  targetOf,
  type Status,
} from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import type { SiteSettings } from '@/lib/core/model/site-settings';
import { findIncoming, goneAt, pagesGone } from './incoming-redirects';
import type { Notes } from './notes';
import { redirectMoves } from './redirect-moves';
import type { Instead } from './schema';

/** Call it once pages are deleted or unpublished. It notes the rules that led to them. */
export async function notePointing(change: ChangeDraft, notes: Notes): Promise<void> {
  notes.pointing = await findIncoming(change);
}

/** The same, and the pages' URLs, past ones too, get what comes `instead`. */
export async function replacePages(
  change: ChangeDraft,
  settings: SiteSettings,
  instead: Instead | undefined,
  notes: Notes,
): Promise<void> {
  await notePointing(change, notes);
  const gone = pagesGone(change);
  if (!instead || !gone[0]) return;
  const answer = {
    target: instead.target ?? null,
    status: instead.status ?? settings.redirectStatus,
  };
  parseInput(ruleSchema(change.graph.settings), { source: '/', ...answer });
  if (answer.target !== null) requireStaying(change, answer.target, gone[0].host);

  const pace = createPace();
  for (const redirect of notes.pointing) {
    await pace();
    // It keeps its path, which leads on to the new redirect on this host alone.
    if (worksOnAnotherSite(change, redirect)) continue;
    const fields = answerFor(redirect, answer, gone[0]);
    const mayFollow =
      instead.retarget && !redirect.protected && mayUseHost(change.actor, redirect.host);
    if (isOursToChange(change, redirect))
      change.adjustAutomatic(redirect, { ...fields, status: answer.status });
    else if (mayFollow) change.update(redirect, fields);
  }
  const moves = gone.flatMap((from) => (from.published ? { from, ...answer } : []));
  // The editor has just asked for these, so they need no review.
  await redirectMoves(change, moves, { ...settings, redirectsStartDisabled: false }, notes);
}

function worksOnAnotherSite({ graph }: ChangeDraft, redirect: Redirect): boolean {
  const { kind, rest } = targetOf(redirect);
  const pages = kind === 'path' ? graph.content.pagesAt(sourceKey(rest.replace(/#.*/s, ''))) : [];
  return pages.some(({ host }) => hostsOverlap(redirect.host, host, graph.settings));
}

function requireStaying(change: ChangeDraft, target: string, host: string): void {
  const { reference, origin, rest } = parseTarget(target);
  const isGone =
    reference === null
      ? goneAt(change)(parseAddress(origin)?.origin.host ?? host, rest.replace(/#.*/s, ''))
      : !change.graph.content.urlOf(reference);
  if (!isGone) return;
  const message = 'That page does not exist, is a draft, or goes with this change. Choose another.';
  throw fieldError('invalid', 'instead.target', message);
}

/** A path means one on the page's host, also for a rule that led there from another. */
function answerFor(
  redirect: Redirect,
  { target, status }: { target: string | null; status: Status },
  page: Page,
): Pick<Redirect, 'target' | 'status'> {
  if (target === null) return { target, status };
  const { kind, origin } = targetOf(redirect);
  const needsHost =
    parseTarget(target).kind === 'path' && kind !== 'path' && redirect.host !== page.host;
  return {
    target: needsHost ? (origin || `https://${page.host}`) + target : target,
    status: redirect.status,
  };
}
