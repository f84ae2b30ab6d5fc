import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { getSite } from '@/lib/features/pages/get-site';
import type { SuggestionRequest, Suggestions } from './schema';
import { siteSuggester } from './site-suggester';

export async function suggestPages(
  context: Context,
  { siteId, urls }: SuggestionRequest,
): Promise<Suggestions> {
  const site = await getSite(context, siteId);
  const suggester = await siteSuggester(context, site.id);
  const pace = createPace();
  const items: Suggestions['items'] = [];
  for (const url of urls) {
    items.push({ url, candidates: suggester.suggest(url) });
    await pace();
  }
  return { items };
}
