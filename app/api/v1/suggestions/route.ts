import { endpoint } from '@/lib/http/endpoint';
import { suggestionRequestSchema, suggestionsSchema } from '@/lib/suggestions/schema';
import { suggestPages } from '@/lib/suggestions/suggest-pages';

export const POST = endpoint({
  summary: "Suggest up to three of a site's pages for each dead URL",
  permission: 'read',
  body: suggestionRequestSchema,
  response: suggestionsSchema,
  handle: ({ context, body }) => suggestPages(context, body),
});
