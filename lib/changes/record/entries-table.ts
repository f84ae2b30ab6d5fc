import type { Entry, Subject } from '@/lib/core/model/change-entry';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { insertRows, scanRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { allOf, isAmong, sql } from '@/lib/platform/db/sql';
import { packRedirect, unpackRedirect } from './pack-redirect';

export interface EntryRow {
  changeId: number;
  position: number;
  subject: Subject;
  subjectId: number;
  host: string | null;
  formerHost: string | null;
  before: string | null;
  after: string | null;
}

export const ENTRIES: Table<EntryRow> = {
  name: 'ChangeEntry',
  key: ['changeId', 'position'],
  columns: {
    changeId: 'integer',
    position: 'integer',
    subject: 'text',
    subjectId: 'integer',
    host: 'text',
    formerHost: 'text',
    before: 'text',
    after: 'text',
  },
};

export async function writeEntries(
  queries: Queries,
  changeId: number,
  firstPosition: number,
  entries: readonly Entry[],
): Promise<void> {
  const rows = entries.map(({ subject, subjectId, host, before, after }, index) => ({
    changeId,
    position: firstPosition + index,
    subject,
    subjectId: Number(subjectId),
    host,
    formerHost: before && 'host' in before && before.host !== host ? before.host : null,
    before:
      before && JSON.stringify(holdsRule(subject) ? packRedirect(before as Redirect) : before),
    after: after && JSON.stringify(holdsRule(subject) ? packRedirect(after as Redirect) : after),
  }));
  await insertRows(queries, ENTRIES, rows);
}

/** A change's entries in their order, a slice at a time; all of them, or those about some subjects. */
export async function* scanEntries(
  queries: Queries,
  changeId: number,
  subjects?: readonly Subject[],
): AsyncGenerator<Entry[]> {
  const about = subjects ? [isAmong('subject', subjects)] : [];
  const where = allOf([sql`"changeId" = ${changeId}`, ...about]);
  for await (const rows of scanRows(queries, ENTRIES, 'position', where)) {
    yield rows.map(entryFromRow);
  }
}

export function entryFromRow({ subject, subjectId, host, before, after }: EntryRow): Entry {
  const parse = (json: string | null): unknown => {
    if (json === null) return null;
    return holdsRule(subject) ? unpackRedirect(JSON.parse(json)) : JSON.parse(json);
  };
  const values = { before: parse(before), after: parse(after) };
  return { subject, subjectId: String(subjectId), host, ...values } as Entry;
}

function holdsRule(subject: Subject): boolean {
  return subject === 'rule' || subject === 'integrity';
}
