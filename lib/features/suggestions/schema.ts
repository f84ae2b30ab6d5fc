import { z } from 'zod';

const MAX_URLS = 10_000;

export const suggestionRequestSchema = z.strictObject({
  siteId: z.string('Name the site by its id, as in "1".'),
  urls: z
    .array(z.string())
    .max(MAX_URLS, 'Send at most 10,000 addresses at a time.')
    .describe('Paths or URLs, of which only the path and query count'),
});
export type SuggestionRequest = z.infer<typeof suggestionRequestSchema>;

const candidateSchema = z.object({
  path: z.string(),
  confidence: z.number().describe('The chance, from 0 to 1, that this is the right page'),
  reason: z.string(),
});

export const suggestionsSchema = z.object({
  items: z
    .array(
      z.object({
        url: z.string(),
        candidates: z.array(candidateSchema).describe('Up to three, best first'),
      }),
    )
    .describe('In the order of the request'),
});
export type Suggestions = z.infer<typeof suggestionsSchema>;
