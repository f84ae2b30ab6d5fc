import type { Place } from '@/lib/core/engine';
import type { Page, Site } from './content-schema';
import type { RuleHits } from './hits';
import type { Redirect } from './rule-fields';
import type { Settings } from './settings';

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
  ignored: Place & { query?: string };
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

export function isAbout<Name extends Subject>(
  ...subjects: Name[]
): (entry: Entry) => entry is Extract<Entry, { subject: Name }> {
  return (entry): entry is Extract<Entry, { subject: Name }> =>
    (subjects as Subject[]).includes(entry.subject);
}
