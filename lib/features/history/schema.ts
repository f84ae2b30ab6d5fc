import { z } from 'zod';
import type { Entry, Subject } from '@/lib/core/model/change-entry';
import { pageSchema, siteSchema } from '@/lib/core/model/content-schema';
import { pagingSchema } from '@/lib/core/model/query-parameters';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import { settingsFieldsSchema } from '@/lib/core/model/settings';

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

const entryBaseSchema = entryNotesSchema.extend({
  subjectId: z.string(),
  host: z.string().nullable(),
});

function entryAbout<Name extends ShownSubject, Side extends z.ZodType>(subject: Name, side: Side) {
  return entryBaseSchema.extend({
    subject: z.literal(subject),
    before: side.nullable().describe('Null for a creation'),
    after: side.nullable().describe('Null for a deletion'),
  });
}

const ruleHitsSchema = redirectSchema.pick({ hits: true, lastHitAt: true }).extend({
  ruleId: z.string(),
  days: z.array(z.object({ day: z.iso.date(), people: z.int(), crawlers: z.int() })),
});

const entrySchema = z
  .discriminatedUnion('subject', [
    entryAbout('rule', redirectSchema),
    entryAbout('hits', ruleHitsSchema),
    entryAbout('settings', settingsFieldsSchema),
    entryAbout(
      'ignored',
      z.object({ host: z.string(), path: z.string(), query: z.string().optional() }),
    ),
    entryAbout('site', siteSchema),
    entryAbout('page', pageSchema),
  ])
  .meta({ id: 'HistoryEntry', description: 'Later versions may add subjects' });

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
export type HistoryChange = z.infer<typeof changeSchema>;

export const changeWithEntriesSchema = changeSchema.extend({
  entries: z.array(entrySchema).describe('One page of them; `count` is the total'),
});
export type ChangeWithEntries = z.infer<typeof changeWithEntriesSchema>;

const name = z
  .string()
  .max(500)
  .regex(/^[^\0]*$/, 'Remove the control character.');

export const changesQuerySchema = pagingSchema.extend({
  ruleId: name.optional(),
  kind: name.optional(),
  person: name.optional().describe('An actorName or an actorId'),
  requestId: name.optional().describe('The Waypost-Request-Id header of the request that made it'),
});
export type ChangesQuery = z.infer<typeof changesQuerySchema>;

export const historyFacetsSchema = z.object({
  kinds: z.array(z.string()),
  people: z.array(z.string()),
});
export type HistoryFacets = z.infer<typeof historyFacetsSchema>;
