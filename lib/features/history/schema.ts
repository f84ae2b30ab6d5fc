import { z } from 'zod';
import type { Entry, Subject } from '@/lib/core/model/change-entry';
import { pagingSchema } from '@/lib/core/model/query-parameters';

/** Findings are left out: they are not something that a person did. */
export type ShownSubject = Exclude<Subject, 'integrity' | 'target'>;

const entryNotesSchema = z.object({
  label: z.string().describe('What the entry is about, in words'),
  exists: z.boolean().describe('Whether you can still open it'),
  withheld: z
    .enum(['before', 'after'])
    .nullable()
    .describe('The side that is null because it belongs to a host that is not yours'),
});
export type EntryNotes = z.infer<typeof entryNotesSchema>;
export type HistoryEntry<Name extends ShownSubject = ShownSubject> = Entry<Name> & EntryNotes;

const entrySchema = entryNotesSchema.extend({
  subject: z.string().describe('Such as rule, hits or settings'),
  subjectId: z.string(),
  host: z.string().nullable(),
  before: z.looseObject({}).nullable().describe('Null for a creation'),
  after: z.looseObject({}).nullable().describe('Null for a deletion'),
});

export const changeSchema = z.object({
  id: z.string(),
  kind: z.string().describe('Such as create, update, delete, bulk, import, settings or revert'),
  summary: z.string(),
  count: z.int().describe('The number of its entries that you can see'),
  partial: z.boolean().describe('It also touched hosts that are not yours'),
  hasAutomaticRedirects: z
    .boolean()
    .describe('It changed pages, and redirects that came of it are still there'),
  actorId: z.string(),
  actorName: z.string(),
  createdAt: z.iso.datetime(),
  revertsId: z.string().nullable().describe('The change that this one undid'),
  revertedById: z.string().nullable().describe('The change that undid this one'),
  entry: entrySchema.nullable().describe('Its only entry, or the one for the rule asked about'),
});
export type HistoryChange = Omit<z.infer<typeof changeSchema>, 'entry'> & {
  entry: HistoryEntry | null;
};

export const changeWithEntriesSchema = changeSchema.extend({
  entries: z.array(entrySchema).describe('One page of them; `count` is the total'),
});
export type ChangeWithEntries = HistoryChange & { entries: HistoryEntry[] };

const name = z
  .string()
  .max(500)
  .regex(/^[^\0]*$/, 'Remove the control character.');

export const changesQuerySchema = pagingSchema.extend({
  ruleId: name.optional(),
  kind: name.optional(),
  person: name.optional().describe('An actorName or an actorId'),
});
export type ChangesQuery = z.infer<typeof changesQuerySchema>;

export const historyFacetsSchema = z.object({
  kinds: z.array(z.string()),
  people: z.array(z.string()),
});
export type HistoryFacets = z.infer<typeof historyFacetsSchema>;
