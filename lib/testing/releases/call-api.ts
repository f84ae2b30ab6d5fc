import type { Endpoint } from '@/lib/entry/http/endpoint';
import { ADMIN_ORIGIN } from './recording';

export const API_TOKEN = 'a-token-for-the-tests-0123456789abcdef';

const ROUTES = Object.entries(
  import.meta.glob<Record<string, Endpoint>>(['/app/api/v1/**/route.ts', '!**/*unknown*/**']),
)
  // As in Next.js, /redirects/facets wins over /redirects/[id].
  .sort(([a], [b]) => Number(a.includes('[')) - Number(b.includes('[')))
  .map(([file, load]) => {
    const path = file.replace(/^\/app|\/route\.ts$/g, '').replace(/\[(\w+)\]/g, '(?<$1>[^/]+)');
    return { pattern: new RegExp(`^${path}$`), load };
  });

interface CallOptions {
  body?: unknown;
  /** Instead of the administrator's token. */
  headers?: Record<string, string>;
}

/** Calls a route file below /api/v1 as Next.js would, without a build or a server. */
export async function callApi(method: string, route: string, options: CallOptions = {}) {
  const { body, headers = { authorization: `Bearer ${API_TOKEN}` } } = options;
  const url = new URL(`${ADMIN_ORIGIN}/api/v1${route}`);
  const found = ROUTES.find(({ pattern }) => pattern.test(url.pathname));
  const handle = (await found?.load())?.[method];
  if (!handle) throw new Error(`There is no route for ${method} ${route}.`);
  const response = await handle(new Request(url, { method, headers, body: JSON.stringify(body) }), {
    params: Promise.resolve(found?.pattern.exec(url.pathname)?.groups),
  });
  return { status: response.status, body: JSON.parse((await response.text()) || 'null') };
}

/** The body of a call that must succeed. */
export async function api(method: string, route: string, body?: unknown) {
  const answer = await callApi(method, route, { body });
  if (answer.status < 400) return answer.body;
  throw new Error(`${method} ${route} gave ${answer.status}: ${JSON.stringify(answer.body)}`);
}
