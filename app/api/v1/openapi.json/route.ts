import { describeApi } from '@/lib/entry/openapi/describe-api';
import { findRoutes, type RouteFile } from '@/lib/entry/openapi/find-routes';

export const dynamic = 'force-dynamic';

const ROUTE_FILES = import.meta.glob<RouteFile>(
  ['/app/api/v1/**/route.ts', '!**/openapi.json/route.ts'],
  { eager: true },
);

let document: string | undefined;

/** Public: it is the same for every installation, and tools fetch it without a token. */
export function GET(): Response {
  document ??= JSON.stringify(describeApi(findRoutes(ROUTE_FILES)));
  return new Response(document, {
    headers: { 'content-type': 'application/json', 'access-control-allow-origin': '*' },
  });
}
