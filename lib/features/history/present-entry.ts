import type { Context } from '@/lib/changes/context/instance';
import { readableUrl, type Rule } from '@/lib/core/engine';
import type { Entry } from '@/lib/core/model/change-entry';
import { PAGE_KINDS, type Page, type Site } from '@/lib/core/model/content-schema';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import { withTargetUrl } from '@/lib/core/model/target-url';
import { deadUrlId, type DeadUrl } from '@/lib/core/runtime/dead-url';
import type { EntryNotes, HistoryEntry, ShownSubject } from './schema';

type Presenter<Name extends ShownSubject> = (
  context: Context,
  entry: Entry<Name>,
) => HistoryEntry<Name>;

const PRESENTERS: { [Name in ShownSubject]: Presenter<Name> } = {
  rule(context, entry) {
    const shown = onOwnHosts(context, entry, describeRule);
    return {
      ...shown,
      before: shown.before && withTargetUrl(context.live.current, shown.before),
      after: shown.after && withTargetUrl(context.live.current, shown.after),
      exists: currentRule(context, entry) !== undefined,
    };
  },
  site: (context, entry) => ({
    ...onOwnHosts(context, entry, ({ name }: Site) => name),
    exists: context.live.current.content.sites.some(({ id }) => id === entry.subjectId),
  }),
  page: (context, entry) => ({
    ...onOwnHosts(context, entry, ({ host, path }: Page) => host + path),
    // Drafts are not in memory, so only a published page is known to be there.
    exists: PAGE_KINDS.some((kind) =>
      context.live.current.content.get(`${kind}:${entry.subjectId}`),
    ),
  }),
  hits(context, entry) {
    const rule = currentRule(context, entry);
    const label = rule ? describeRule(rule) : `redirect ${entry.subjectId}`;
    return { ...entry, label, exists: rule !== undefined, withheld: null };
  },
  ignored: (context, entry) => ({
    ...onOwnHosts(context, entry, (url: DeadUrl) => readableUrl(deadUrlId(url))),
    exists: true,
  }),
  settings: (_context, entry) => ({ ...entry, label: 'Settings', exists: true, withheld: null }),
};

/** An entry as the actor may see it. */
export function presentEntry(context: Context, entry: Entry<ShownSubject>): HistoryEntry {
  const present = PRESENTERS[entry.subject] as Presenter<ShownSubject>;
  return present(context, entry);
}

/** The entry without a side that is on another's host. */
function onOwnHosts<Thing extends { host: string }, Name extends ShownSubject>(
  { actor }: Context,
  entry: { subject: Name; subjectId: string; before: Thing | null; after: Thing | null },
  describe: (thing: NoInfer<Thing>) => string,
): typeof entry & { host: string | null } & Omit<EntryNotes, 'exists'> {
  const [before = null, after = null] = [entry.before, entry.after].map((side) =>
    side && mayUseHost(actor, side.host) ? side : null,
  );
  const shown = after ?? before;
  return {
    ...entry,
    before,
    after,
    host: shown?.host ?? null,
    label: shown ? describe(shown) : '',
    withheld: before !== entry.before ? 'before' : after !== entry.after ? 'after' : null,
  };
}

function currentRule({ actor, live }: Context, { subjectId }: Entry): Rule | undefined {
  const rule = live.current.rules.get(subjectId);
  return rule && mayUseHost(actor, rule.host) ? rule : undefined;
}
