import type { NextRequest } from 'next/server';
import { currentInstance, type Instance } from '@/lib/changes/context/instance';
import type { RedirectRequest } from '@/lib/core/engine';
import { readDeadUrl } from '@/lib/core/runtime/dead-url';
import { sameOriginPath, serve } from '@/lib/core/runtime/serve';
import { STATUS_PAGE_TYPE, statusPage } from '@/lib/core/runtime/status-page';
import { adminResponse } from '@/lib/entry/http/admin-response';
import { publicUrl, visitorIp } from '@/lib/entry/http/public-address';
import { servePage } from '@/lib/features/pages/serve-page';

export const config = {
  matcher: '/((?!(?:api/v1|api/auth|api/health|_next)(?:/|$)).*)',
};

export async function proxy(request: NextRequest): Promise<Response> {
  if (/^\/admin(\/|$)/.test(request.nextUrl.pathname)) return adminResponse(request);

  const url = publicUrl(request);
  const visit = { url, method: request.method, headers: request.headers, ip: visitorIp(request) };
  const instance = currentInstance();
  const reply = serve(instance, visit, Date.now());
  if (!reply) return (await servePage(instance, url, request)) ?? notFound(instance, visit);

  const { status, headers, body } = reply;
  const path = headers.location && sameOriginPath(headers.location, url);
  // Next.js refuses a relative location, but sends one on its own origin as a path.
  if (path) headers.location = request.nextUrl.origin + path;
  return new Response(body, { status, headers });
}

function notFound(instance: Instance, visit: RedirectRequest): Response {
  // No page of ours depends on its query. So unless that is kept, it is the path that is missing.
  const isQueryKept = readDeadUrl(visit.url, instance.live.settings)?.query;
  const url = isQueryKept ? visit.url : visit.url.replace(/\?.*/, '');
  if (!/^https?:\/\/[^/]*\/api(?:[/?]|$)/.test(url))
    instance.notFound.count({ ...visit, url }, Date.now());
  return new Response(statusPage(404), {
    status: 404,
    headers: { 'content-type': STATUS_PAGE_TYPE },
  });
}
