import type { Page, Site } from '@/lib/content/schema';
import { insertRows, scanRows, type Table } from '@/lib/db/bulk';
import type { Queries } from '@/lib/db/database';
import type { RuleHits } from '@/lib/db/hits-table';
import { allOf, isAmong, sql } from '@/lib/db/sql';
import type { Place } from '@/lib/engine/place';
import type { Redirect } from '@/lib/rules/schema';
import type { Settings } from '@/lib/rules/settings';
import { packRedirect, unpackRedirect } from './pack-redirect';

/** What a change can alter, and how each is recorded. */
interface Subjects {
  rule: Redirect;
  /** A rule whose integrity moved because of what happened to others. */
  integrity: Redirect;
  /** Statistics that were reset (`after` is null) or put back (`before` is null). */
  hits: RuleHits;
  settings: Settings;
  /** An address that the target check found gone (`before` is null), or no longer does. */
  target: { url: string };
  /** A dead URL that an editor ignored (`before` is null), or stopped ignoring. */
  ignored: Place;
  site: Site;
  /** A page or a file. */
  page: Page;
}

export type Subject = keyof Subjects;

export type Entry<Name extends Subject = Subject> = {
  [Each in Name]: {
    subject: Each;
    subjectId: string;
    host: string | null;
    before: Subjects[Each] | null;
    after: Subjects[Each] | null;
  };
}[Name];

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

export function isAbout<Name extends Subject>(
  ...subjects: Name[]
): (entry: Entry) => entry is Extract<Entry, { subject: Name }> {
  return (entry): entry is Extract<Entry, { subject: Name }> =>
    (subjects as Subject[]).includes(entry.subject);
}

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
