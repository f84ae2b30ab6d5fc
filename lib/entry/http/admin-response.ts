import { NextResponse } from 'next/server';
import { isOutage } from '@/lib/base/errors';
import { currentInstance } from '@/lib/changes/context/instance';
import { outagePage } from '@/lib/core/runtime/outage-page';
import { readState } from '@/lib/platform/db/state';

const NO_DATABASE =
  'Waypost cannot reach its database. Visitors are still redirected, and nothing that was saved is lost. Reload this page in a moment.';

/** Lets a request on to the admin, under a policy that runs no script but our own. */
export async function adminResponse(request: Request): Promise<Response> {
  // Every screen reads the database, and one that fails can tell neither the cause nor a 503.
  const isAway = await readState(currentInstance().db).then(() => false, isOutage);
  if (isAway) return outagePage(NO_DATABASE);

  const nonce = crypto.randomUUID();
  // In development React rebuilds server stack traces with eval.
  const forDevelopment = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${forDevelopment}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

  // Next.js finds the nonce for its own scripts in the request's policy.
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  headers.set('x-nonce', nonce);
  return NextResponse.next({
    request: { headers },
    headers: {
      'content-security-policy': policy,
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    },
  });
}
