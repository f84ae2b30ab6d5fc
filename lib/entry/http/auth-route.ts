import NextAuth from 'next-auth';
import { NextRequest } from 'next/server';
import { currentInstance } from '@/lib/changes/context/instance';
import { authConfig } from './auth-config';
import { errorResponse } from './error-response';
import { publicUrl } from './public-address';
import { PUBLIC_BODY_MEGABYTES, readBytes } from './read-json';

/** Hands a request to next-auth under the address that the browser used. */
export async function authRoute(request: Request): Promise<Response> {
  const instance = currentInstance();
  try {
    const { method, headers } = request;
    const url = new URL(publicUrl(request));
    // Our screens post this. In a query, next-auth answers a malformed one with a 500.
    url.searchParams.delete('callbackUrl');
    const body = method === 'POST' ? await readBytes(request, PUBLIC_BODY_MEGABYTES) : undefined;
    const { handlers } = NextAuth(authConfig(instance, request));
    const handle = method === 'POST' ? handlers.POST : handlers.GET;
    const response = await handle(new NextRequest(url, { method, headers, body }));
    return withRelativeLocation(response, url.origin);
  } catch (error) {
    return errorResponse(error, instance.log);
  }
}

/** A path keeps the browser on its own scheme and host, whatever a proxy has made of them. */
function withRelativeLocation(response: Response, origin: string): Response {
  const location = response.headers.get('location');
  if (!location?.startsWith(`${origin}/admin`)) return response;
  const headers = new Headers(response.headers);
  headers.set('location', location.slice(origin.length));
  return new Response(response.body, { status: response.status, headers });
}
