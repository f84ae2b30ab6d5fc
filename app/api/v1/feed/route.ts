import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { feedResponse } from '@/lib/features/feed/feed-response';
import { openFeed } from '@/lib/features/feed/open-feed';
import { feedQuerySchema } from '@/lib/features/feed/schema';

export const GET = endpoint({
  summary:
    'Read a snapshot of the rules, or what has changed since a revision (204 if nothing has)',
  permission: 'serve',
  query: feedQuerySchema,
  responseTypes: ['application/json'],
  async handle({ context, query }) {
    const feed = await openFeed(context, query);
    return feed ? feedResponse(feed) : noContent();
  },
});
