import { sameOriginPath } from '@/lib/core/runtime/serve';
import { asNodeRequest } from './read-visit';
import type { Draft, SiteRules } from './site-rules';

/** Next.js's `NextFetchEvent` is one, and so is a worker's execution context. */
export interface RequestContext {
  waitUntil?(work: Promise<unknown>): void;
  /** The address of the connection, for rules with an IP condition. */
  ip?: string;
}

export async function answerFetch(
  rules: SiteRules,
  request: Request,
  context?: RequestContext,
): Promise<Response | null> {
  const waitUntil = context?.waitUntil?.bind(context);
  const arrival = await rules.receive(asNodeRequest(request, context?.ip), waitUntil);
  return arrival?.draft ? respond(arrival.draft, arrival.visit.url) : null;
}

export async function noteNotFound(
  rules: SiteRules,
  request: Request,
  context?: RequestContext,
): Promise<void> {
  const waitUntil = context?.waitUntil?.bind(context);
  const arrival = await rules.receive(asNodeRequest(request, context?.ip), waitUntil);
  if (arrival) rules.countNotFound(arrival.visit, waitUntil);
}

/** A location on the visitor's origin is written with `ownOrigin` instead: as a path, by default. */
export function respond({ reply, confirm }: Draft, visitedUrl: string, ownOrigin = ''): Response {
  const { status, headers, body } = reply;
  const path = headers.location && sameOriginPath(headers.location, visitedUrl);
  if (path) headers.location = ownOrigin + path;
  confirm();
  return new Response(body, { status, headers });
}
