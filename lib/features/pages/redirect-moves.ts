import { DAY_MS } from '@/lib/base/durations';
import { createPace } from '@/lib/base/pace';
import { findHidingRule } from '@/lib/changes/judging/hidden-pages';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import {
  findStaged,
  isOursToChange,
  rulesAt,
  settlePages,
  visitUrl,
  type Arrival,
} from '@/lib/changes/staging/settle-pages';
import {
  isSamePlace,
  sourceHasQuery,
  sourceKey,
  targetOf,
  trace,
  type Place,
  type Rule,
  type Status,
} from '@/lib/core/engine';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { Page } from '@/lib/core/model/content-schema';
import { blankRule } from '@/lib/core/model/defaults';
import { referenceTo } from '@/lib/core/model/page-paths';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import type { SiteSettings } from '@/lib/core/model/site-settings';
import { applyAutoCreateHooks } from './auto-create-hooks';
import { warningAbout, type Notes } from './notes';

/** An address that has been left, and what its visitors get from now on. */
export interface Move {
  from: Place;
  target: string | null;
  status: Status;
}

/** Call it once these sites' pages are staged: none is hidden, and none that moved loses its old URL. */
export async function followPages(
  change: ChangeDraft,
  sites: readonly (SiteSettings & { id: string })[],
  notes: Notes,
): Promise<void> {
  await warnOfHidden(change, await settlePages(change), notes);
  for (const site of sites.filter(({ createRedirects }) => createRedirects)) {
    const moves: Move[] = [];
    for (const { before, after } of change.content.pages.values()) {
      if (before?.siteId !== site.id || !after?.published) continue;
      const from = await lastPublicPlace(change, before);
      if (from && !isSamePlace(from, after)) {
        moves.push({ from, target: referenceTo(after), status: site.redirectStatus });
      }
    }
    await redirectMoves(change, moves, site, notes);
  }
}

async function lastPublicPlace(change: ChangeDraft, page: Page): Promise<Place | null> {
  if (page.published) return page;
  // A page that returns to its outside CMS was once public, but others may have had its URL since.
  if (page.external) return rulesAt(change, page).length === 0 ? page : null;
  const entry = await change.queries.changeEntry.findFirst({
    where: {
      subject: 'page',
      subjectId: Number(page.id),
      before: { contains: '"published":true' },
    },
    orderBy: { changeId: 'desc' },
  });
  const place = entry?.before ? (JSON.parse(entry.before) as Page) : null;
  const leadsToAnother = (rule: Rule): boolean =>
    ![null, referenceTo(page)].includes(targetOf(rule).reference);
  return place && !rulesAt(change, place).some(leadsToAnother) ? place : null;
}

/** Gives each address that was left its automatic redirect, unless a page or another rule has it. */
export async function redirectMoves(
  change: ChangeDraft,
  moves: readonly Move[],
  settings: SiteSettings,
  notes: Notes,
): Promise<void> {
  const pace = createPace();
  const planned: { fields: RuleDraft; twin: Rule | undefined }[] = [];
  for (const move of moves) {
    const usual = redirectFor(change, move, settings);
    const fields = usual && applyAutoCreateHooks(change, usual);
    if (fields) planned.push({ fields, twin: findTwin(change, fields) });
    await pace();
  }
  const twinIds = new Set(planned.flatMap(({ twin }) => twin?.id ?? []));
  const twins = new Map((await findStaged(change, twinIds)).map((rule) => [rule.id, rule]));
  for (const { fields, twin } of planned) {
    const stored = twin && twins.get(twin.id);
    if (stored && !givesWay(change, stored, fields, notes)) continue;
    const created = change.create(fields, { creationType: 'automatic' });
    disableIfLooping(change, created, notes);
    await pace();
  }
}

export async function warnOfHidden(
  change: ChangeDraft,
  arrivals: readonly Arrival[],
  { warnings }: Notes,
): Promise<void> {
  const pace = createPace();
  for (const arrival of arrivals) {
    const rule = findHidingRule(change.graph, arrival, Date.parse(change.at));
    const advice = `hides ${arrival.path}. It was left as it is: change or disable it.`;
    if (rule) warnings.push(warningAbout(change, rule, advice));
    await pace();
  }
}

/** Null if a page is at that address now. */
function redirectFor(
  { graph, at }: ChangeDraft,
  { from, target, status }: Move,
  { redirectLifetimeDays: days, redirectsStartDisabled }: SiteSettings,
): RuleDraft | null {
  const matchQuery = sourceHasQuery(from.path, 'exact');
  const alike = graph.content
    .pagesAt(sourceKey(from.path))
    .filter((page) => !matchQuery && page.host === from.host && page.reference !== target);
  if (alike.some((page) => !page.external || isSamePlace(page, from))) return null;
  const blank = blankRule(graph.settings);
  return {
    ...blank,
    host: from.host,
    source: from.path,
    target,
    status,
    matchQuery,
    // It catches every spelling that the page answered to, unless one belongs to another page.
    caseSensitive: alike.length > 0,
    strictSlash: alike.length > 0,
    enabled: !redirectsStartDisabled,
    endsAt: days === null ? null : new Date(Date.parse(at) + days * DAY_MS).toISOString(),
  };
}

/** The rule that has this source already: an editor's that answers there, or else a duplicate. */
function findTwin(change: ChangeDraft, fields: RuleDraft): Rule | undefined {
  const place = { host: fields.host, path: fields.source };
  const rivals = rulesAt(change, place);
  if (rivals.length === 0) return undefined;
  const answer = trace(change.graph, { url: visitUrl(place) }, Date.parse(change.at)).hops[0]?.rule;
  const isLasting = answer?.match === 'exact' && answer.conditions.length === 0 && !answer.endsAt;
  if (isLasting && answer.creationType !== 'automatic') return answer;

  const twins = rivals.filter(
    (rule) =>
      (rule.enabled || rule.creationType === 'automatic') &&
      (!hasEnded(change, rule) || rule.creationType === 'automatic') &&
      duplicateKey({ ...rule, endsAt: fields.endsAt }) === duplicateKey(fields),
  );
  return twins.find((rule) => rule.enabled && !hasEnded(change, rule)) ?? twins[0];
}

/** Removes an outdated automatic redirect. Any other rule keeps its source. */
function givesWay(change: ChangeDraft, twin: Redirect, fields: RuleDraft, notes: Notes): boolean {
  const isOver = hasEnded(change, twin);
  if (twin.target === fields.target && twin.status === fields.status && !isOver) return false;
  if (isOursToChange(change, twin)) change.remove(twin);
  else if (twin.enabled && !isOver) {
    const text = 'already answers at the old address, so no redirect was added there.';
    notes.warnings.push(warningAbout(change, twin, text));
    return false;
  }
  return true;
}

/** Kept, so that it only needs switching on once the other rule is mended. */
function disableIfLooping(change: ChangeDraft, created: Redirect, { warnings }: Notes): void {
  const url = visitUrl({ host: created.host, path: created.source });
  const { end, hops } = trace(change.graph, { url }, Date.parse(change.at));
  const other = hops[1]?.rule;
  if (end !== 'loop' || !other || hops[0]?.rule.id !== created.id) return;
  change.adjustAutomatic(created, { enabled: false });
  const text = `would make a loop with the new redirect from ${created.source}, which therefore starts disabled.`;
  warnings.push(warningAbout(change, other, text));
}

function hasEnded({ at }: ChangeDraft, { endsAt }: Rule): boolean {
  return endsAt !== null && endsAt <= at;
}
