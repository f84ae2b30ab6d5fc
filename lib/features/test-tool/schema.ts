import { z } from 'zod';
import { withoutInvisible } from '@/lib/base/invisible';
import { MATCH_KINDS } from '@/lib/core/engine';
import { HEADER_NAME, parseIpRange } from '@/lib/core/engine/analysis';
import { statusSchema } from '@/lib/core/model/status-schema';
import { tidyHost } from '@/lib/core/model/tidy';

const MAX_BATCH_SIZE = 10_000;

const hostSchema = z
  .string()
  .trim()
  .overwrite(withoutInvisible)
  .refine(
    (text) => text !== '' && !text.includes('*') && tidyHost(text).problem === undefined,
    'Write one host, as in example.com.',
  );

/** All that a test says of a request besides its address. */
const visitorSchema = z.strictObject({
  method: z
    .string()
    .regex(/^[a-z-]{1,20}$/i, 'Write a method, such as GET or POST.')
    .optional(),
  headers: z
    .record(z.string(), z.string().max(16_384))
    .refine(
      (headers) => Object.keys(headers).every((name) => HEADER_NAME.test(name)),
      'Write each header as a name and a value, as in Accept-Language: de.',
    )
    .optional(),
  ip: z
    .string()
    .trim()
    .refine(
      (text) => !text.includes('/') && parseIpRange(text) !== null,
      'Write one IP address, as in 192.0.2.1.',
    )
    .optional(),
  at: z
    .union([z.iso.datetime({ offset: true }), z.iso.date()], {
      error: 'Write a date, or a time with its zone, as in 2030-01-31 or 2030-01-31T09:00:00Z.',
    })
    .optional()
    .describe('A date alone means 00:00 UTC'),
  host: hostSchema.optional().describe('The host of which a bare path is asked'),
});
export type TestVisitor = z.infer<typeof visitorSchema>;

export const testRequestSchema = visitorSchema.extend({
  url: z.string('Enter an address to test.').describe('A URL, example.com/old or /old'),
});
export type TestRequest = z.infer<typeof testRequestSchema>;

const ruleOutlineSchema = z.object({
  id: z.string(),
  host: z.string(),
  source: z.string(),
  match: z.enum(MATCH_KINDS),
  target: z.string().nullable(),
  status: statusSchema,
});
export type RuleOutline = z.infer<typeof ruleOutlineSchema>;

const hopSchema = z.object({
  url: z.string(),
  ruleId: z.string().nullable().describe("Null where the rule's host is not yours"),
  rule: ruleOutlineSchema.nullable(),
  status: statusSchema,
  location: z.string().nullable(),
  captures: z.record(z.string(), z.string()),
  inAnswer: z.boolean().describe('Flattened into the first answer, so it costs no request'),
});
export type TestHop = z.infer<typeof hopSchema>;

const nearMissSchema = z.object({
  url: z.string(),
  ruleId: z.string(),
  rule: ruleOutlineSchema,
  reason: z.string().describe('Such as disabled, not_started, condition, outranked or query'),
  detail: z.string(),
});
export type TestNearMiss = z.infer<typeof nearMissSchema>;

const outcomeSchema = z.object({
  url: z.string().describe('The whole address that was asked'),
  status: statusSchema.nullable(),
  location: z.string().nullable(),
  ruleId: z.string().nullable(),
  finalUrl: z.string().nullable().describe('Where the visitor ends up after every hop'),
  end: z
    .enum(['unmatched', 'elsewhere', 'status', 'loop'])
    .describe('The last address has no rule, is not followed, answers 4xx, or closes a loop'),
  isDeadEnd: z.boolean().describe('The last address is known to have no page'),
});

export const testResultSchema = outcomeSchema.extend({
  hops: z.array(hopSchema),
  nearMisses: z.array(nearMissSchema),
});
export type TestResult = z.infer<typeof testResultSchema>;
export type TestOutcome = Omit<TestResult, 'nearMisses'>;

const batchItemSchema = z.strictObject({
  url: z.string(),
  target: z.string().optional().describe('The location, or the final URL, that is expected'),
  status: z.int().optional().describe('The status that is expected; 200 for "not redirected"'),
});
export type BatchItem = z.infer<typeof batchItemSchema>;

export const batchRequestSchema = visitorSchema.extend({
  items: z.array(batchItemSchema).max(MAX_BATCH_SIZE, 'Send at most 10,000 addresses at a time.'),
});
export type BatchRequest = z.infer<typeof batchRequestSchema>;

const batchRowSchema = outcomeSchema.omit({ end: true, isDeadEnd: true }).extend({
  passed: z.boolean(),
  problem: z.string().nullable().describe('Why it failed'),
  note: z.string().nullable().describe('What a pass does not show'),
  hopCount: z.int(),
});
export type BatchRow = z.infer<typeof batchRowSchema>;

export const batchResultSchema = z.object({
  items: z.array(batchRowSchema).describe('In the order of the request'),
  passed: z.int(),
  failed: z.int(),
});
export type BatchResult = z.infer<typeof batchResultSchema>;
