// Runs in the browser too.
import { z } from 'zod';
import { flag, pagingSchema } from '@/lib/core/model/query-parameters';
import { line } from '@/lib/core/model/rule-fields';
import { redirectFilterSchema } from '@/lib/features/redirects/filter-schema';

export const INBOX_STATES = ['open', 'resolved', 'ignored'] as const;
export type InboxState = (typeof INBOX_STATES)[number];

const INBOX_SORT_FIELDS = [
  'hits',
  'lastSeenAt',
  'firstSeenAt',
  'host',
  'path',
  'confidence',
] as const;
export type InboxSortField = (typeof INBOX_SORT_FIELDS)[number];
export const INBOX_SORTS = INBOX_SORT_FIELDS.flatMap((field) => [field, `-${field}` as const]);

/** Marks the redirects that were made in the inbox, for the redirect list's filter. */
export const INBOX_TAG = 'not-found';

const CONFIDENCE_RANGE = 'Write a number from 0 to 1, such as 0.9.';

// Strict, because a mistyped filter would otherwise mean all entries.
const notFoundFilterSchema = z.strictObject({
  q: redirectFilterSchema.shape.q.describe(
    'Literal text in the host, path or query, or a whole URL',
  ),
  host: redirectFilterSchema.shape.host,
  state: z.enum(INBOX_STATES).optional().describe('Open, unless given'),
  minConfidence: z.coerce
    .number<number>(CONFIDENCE_RANGE)
    .min(0, CONFIDENCE_RANGE)
    .max(1, CONFIDENCE_RANGE)
    .optional()
    .describe('Only entries whose best suggestion has at least this confidence'),
});
export type NotFoundFilter = z.infer<typeof notFoundFilterSchema>;

export const notFoundQuerySchema = z.object({
  ...notFoundFilterSchema.shape,
  ...pagingSchema.shape,
  sort: z.enum(INBOX_SORTS).optional().describe('A field, with a minus for descending; -hits'),
  suggest: flag.optional().describe('False leaves the suggestions out, which is quicker'),
});
export type NotFoundQuery = z.infer<typeof notFoundQuerySchema>;

const suggestionSchema = z.object({
  path: z.string(),
  target: z.string().describe("The page as a rule's target, such as page:12"),
  confidence: z.number(),
  reason: z.string(),
});
export type Suggestion = z.infer<typeof suggestionSchema>;

const coverSchema = z.object({
  by: z.enum(['rule', 'page']),
  id: z.string().nullable().describe('Null if it belongs to a host that is not yours'),
  status: z.int(),
  location: z.string().nullable(),
});
export type Cover = z.infer<typeof coverSchema>;

const itemSchema = z.object({
  id: z.string().describe('The host, the path and any query, joined'),
  host: z.string(),
  path: z.string(),
  query: z.string().optional().describe('Where one is kept. Without its question mark'),
  hits: z.int(),
  firstSeenAt: z.iso.datetime(),
  lastSeenAt: z.iso.datetime(),
  referrer: z.string().nullable(),
  onlyWithQuery: z.boolean().describe('Every 404 had a query, so the path itself may work'),
  state: z.enum(INBOX_STATES),
  coveredBy: coverSchema.nullable().describe('What answers a resolved entry now'),
  ignoredByPattern: z.boolean(),
  siteId: z.string().nullable().describe('The site that owns the address, and gives suggestions'),
  suggestions: z.array(suggestionSchema).describe('Up to three, best first'),
});
export type NotFoundItem = z.infer<typeof itemSchema>;

export const notFoundListSchema = z.object({
  items: z.array(itemSchema),
  total: z.int(),
  counts: z.record(z.enum(INBOX_STATES), z.int()).describe('Of the entries that match q and host'),
  hosts: z.array(z.string()).describe('Those with the most entries, whatever the filter'),
});
export type NotFoundList = z.infer<typeof notFoundListSchema>;

const id = line(10_000);

const chosenShape = {
  ids: z.array(id).optional(),
  filter: notFoundFilterSchema.optional().describe('An empty filter is all open entries'),
};
export type Chosen = z.infer<z.ZodObject<typeof chosenShape>>;

const isChosenOneWay = ({ ids, filter }: Chosen): boolean =>
  (ids === undefined) !== (filter === undefined);
const ONE_WAY = { path: ['ids'], error: 'Give either ids or a filter.' };

const dryRun = z.boolean().optional().describe('Reports what would happen, and changes nothing');
const target = z.string().describe('A path, a URL, or a page as in page:12');

export const resolveRequestSchema = z.discriminatedUnion('action', [
  z
    .strictObject({ action: z.literal('accept'), ...chosenShape, dryRun })
    .refine(isChosenOneWay, ONE_WAY)
    .describe('Redirect each entry to its best suggestion'),
  z
    .strictObject({ action: z.literal('redirect'), ...chosenShape, target, dryRun })
    .refine(isChosenOneWay, ONE_WAY)
    .describe('Redirect them all to one target'),
  z
    .strictObject({ action: z.literal('gone'), ...chosenShape, dryRun })
    .refine(isChosenOneWay, ONE_WAY)
    .describe('Answer 410'),
  z
    .strictObject({
      action: z.literal('choose'),
      choices: z.array(z.object({ id, target })),
      dryRun,
    })
    .describe("Redirect each entry to a target of its own, such as a dry run's items"),
]);
export type ResolveRequest = z.infer<typeof resolveRequestSchema>;

const rejectionSchema = z.object({
  id: z.string(),
  message: z.string(),
  ruleId: z.string().optional().describe('The redirect that stands in the way'),
});
export type Rejection = z.infer<typeof rejectionSchema>;

export const inboxResultSchema = z.object({
  count: z.int().describe('Entries that were dealt with'),
  rejected: z.array(rejectionSchema).describe('Entries that were left as they are, and why'),
  changeId: z.string().nullable(),
});
export type InboxResult = z.infer<typeof inboxResultSchema>;

const resolutionSchema = z.object({
  id: z.string(),
  target: z.string().nullable().describe('Null for a 410'),
  suggestion: suggestionSchema.optional(),
});
export type Resolution = z.infer<typeof resolutionSchema>;

export const resolveResultSchema = inboxResultSchema.extend({ items: z.array(resolutionSchema) });
export type ResolveResult = z.infer<typeof resolveResultSchema>;

export const ignoreRequestSchema = z
  .strictObject({
    ...chosenShape,
    ignored: z.boolean().default(true).describe('False stops ignoring them'),
  })
  .refine(isChosenOneWay, ONE_WAY);
export type IgnoreRequest = z.infer<typeof ignoreRequestSchema>;
