import { endpoint } from '@/lib/entry/http/endpoint';
import { suggestionRequestSchema, suggestionsSchema } from '@/lib/features/suggestions/schema';
import { suggestPages } from '@/lib/features/suggestions/suggest-pages';

export const POST = endpoint({
  summary: "Suggest up to three of a site's pages for each dead URL",
  permission: 'read',
  body: suggestionRequestSchema,
  response: suggestionsSchema,
  handle: ({ context, body }) => suggestPages(context, body),
});
