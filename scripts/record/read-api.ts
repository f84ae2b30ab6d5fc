import type { Api } from './api';

const ALL = 'pageSize=1000';

/** The routes to read, each with those to read for every item that it lists. */
const ROUTES: Record<string, string[]> = {
  [`/redirects?${ALL}`]: [],
  // Filters rest on columns that are derived when a redirect is saved.
  '/redirects?q=%C3%9CBER': [],
  '/redirects?tag=Relaunch': [],
  '/redirects?q=/busy': ['/redirects/{id}/statistics'],
  '/redirects/facets': [],
  '/short-links': [],
  [`/changes?${ALL}`]: [`/changes/{id}?${ALL}`],
  '/changes/facets': [],
  '/settings': [],
  '/sites': [],
  [`/pages?${ALL}`]: ['/pages/{id}'],
  '/plans': ['/plans/{id}/rows?state=all', '/plans/{id}/sections', '/plans/{id}/new-urls'],
  [`/not-found?state=open&suggest=false&${ALL}`]: [],
  '/not-found?state=resolved&suggest=false': [],
  '/not-found?state=ignored&suggest=false': [],
  '/statistics/traffic': [],
  '/statistics/counts': [],
  '/integrity': [],
  '/integrity/problems': [],
  '/target-check': [],
  '/users': [],
  '/tokens': [],
  '/webhooks': [],
  '/webhook-deliveries': [],
};

export async function readApi(api: Api): Promise<Record<string, unknown>> {
  const reads: Record<string, unknown> = {};
  for (const [route, itemRoutes] of Object.entries(ROUTES)) {
    const list = (reads[route] = await api.get(route));
    for (const template of itemRoutes) {
      for (const { id } of list.items) {
        const itemRoute = template.replace('{id}', id);
        reads[itemRoute] = await api.get(itemRoute);
      }
    }
  }
  return reads;
}
