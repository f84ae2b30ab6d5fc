import { z } from 'zod';
import { CLIENT_KINDS, RELEASE_0_1_0 } from '@/lib/core/runtime/feed-client';

export const feedQuerySchema = z.object({
  epoch: z.string().max(100).default('').describe('Of the last answer; without it, a snapshot'),
  since: z.coerce.number().int().min(0).default(0).describe('The revision of the last answer'),
  features: z
    .string()
    .max(5000)
    .regex(/^[\w. -]*$/, 'Write feature names, separated by spaces.')
    .optional()
    .describe(
      'The rule features that the client understands, separated by spaces. A rule that uses any other is withheld. Default: those of release 0.1.0',
    ),
  ranking: z.coerce
    .number()
    .int()
    .min(1)
    .max(1000)
    .default(RELEASE_0_1_0.ranking)
    .describe('The version of the precedence rules that the client follows'),
  // A kind that a later version adds must not cost its client the feed.
  client: z
    .string()
    .max(50)
    .optional()
    .describe(`One of ${CLIENT_KINDS.join(', ')}`),
  version: z
    .string()
    .regex(/^[\w.+-]{1,50}$/, 'Write a version such as 1.2.3.')
    .optional()
    .describe("The client's version"),
});
export type FeedQuery = z.infer<typeof feedQuerySchema>;

const connectionSchema = z.object({
  name: z.string().describe('Of its token'),
  kind: z.enum(CLIENT_KINDS),
  version: z.string().nullable().describe('Null if the client does not say, as in release 0.1.0'),
  revision: z.int().describe('The revision that it was last sent'),
  lastSeenAt: z.iso.datetime(),
  withheld: z.int().describe('How many enabled rules it would misread, and so does not get'),
  ranksDifferently: z
    .boolean()
    .describe('Where rules overlap, it may choose another than the server'),
});
export type Connection = z.infer<typeof connectionSchema>;

export const connectionListSchema = z.object({ items: z.array(connectionSchema) });
