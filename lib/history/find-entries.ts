import { mayUseHost } from '@/lib/access/permissions';
import { ENTRIES, entryFromRow, type Entry } from '@/lib/changes/entries';
import { selectRows, type Selection } from '@/lib/db/bulk';
import { rowId } from '@/lib/db/redirect-table';
import { sql, type Sql } from '@/lib/db/sql';
import type { Rule } from '@/lib/engine/rule';
import type { Context } from '@/lib/instance/instance';
import { describeRule } from '@/lib/rules/describe-rule';
import type { HistoryEntry, ShownSubject } from './schema';
import { visibleEntries } from './visibility';

type Presenter<Name extends ShownSubject> = (
  context: Context,
  entry: Entry<Name>,
) => HistoryEntry<Name>;

const PRESENTERS: { [Name in ShownSubject]: Presenter<Name> } = {
  rule(context, entry) {
    const [before = null, after = null] = [entry.before, entry.after].map((side) =>
      side && mayUseHost(context.actor, side.host) ? side : null,
    );
    const shown = after ?? before;
    return {
      ...entry,
      before,
      after,
      host: shown?.host ?? null,
      label: shown ? describeRule(shown) : '',
      exists: currentRule(context, entry) !== undefined,
      withheld: before !== entry.before ? 'before' : after !== entry.after ? 'after' : null,
    };
  },
  hits(context, entry) {
    const rule = currentRule(context, entry);
    const label = rule ? describeRule(rule) : `redirect ${entry.subjectId}`;
    return { ...entry, label, exists: rule !== undefined, withheld: null };
  },
  settings: (_context, entry) => ({ ...entry, label: 'Settings', exists: true, withheld: null }),
};

/** Entries as the actor may see them, in their order, each with the id of its change. */
export async function findEntries(
  context: Context,
  { where, ...page }: Omit<Selection, 'orderBy'>,
): Promise<{ changeId: number; entry: HistoryEntry }[]> {
  const rows = await selectRows(context.db, ENTRIES, {
    where: sql`${where} AND ${visibleEntries(context.actor)}`,
    orderBy: sql`"changeId", "position"`,
    ...page,
  });
  return rows.map((row) => {
    const entry = entryFromRow(row) as Entry<ShownSubject>;
    const present = PRESENTERS[entry.subject] as Presenter<ShownSubject>;
    return { changeId: row.changeId, entry: present(context, entry) };
  });
}

export function aboutRule(ruleId: string): Sql {
  return sql`"subjectId" = ${rowId(ruleId)} AND "subject" IN ('rule', 'hits')`;
}

function currentRule({ actor, live }: Context, { subjectId }: Entry): Rule | undefined {
  const rule = live.current.rules.get(subjectId);
  return rule && mayUseHost(actor, rule.host) ? rule : undefined;
}
