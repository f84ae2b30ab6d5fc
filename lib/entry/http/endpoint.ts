import type { z } from 'zod';
import { parseInput } from '@/lib/base/parse-input';
import { currentInstance, type Context } from '@/lib/changes/context/instance';
import { requirePermission, type Permission } from '@/lib/core/model/permissions';
import { authenticate } from './authenticate';
import { errorResponse } from './error-response';
import { readJson } from './read-json';

const DEFAULT_BODY_MEGABYTES = 10;

/** All that is said of a route. It also feeds the OpenAPI document and the test of access. */
export interface EndpointSpec<Query = unknown, Body = unknown> {
  summary: string;
  permission: Permission;
  query?: z.ZodType<Query>;
  /** For a JSON body. Without it, `handle` may read the request's bytes itself. */
  body?: z.ZodType<Body>;
  /** The media types of a body that `handle` reads itself. */
  bodyTypes?: string[];
  maxBodyMegabytes?: number;
  response?: z.ZodType;
  /** The media types of a Response that `handle` makes itself, such as a file. */
  responseTypes?: string[];
  /** Of a success; 200 unless given. */
  status?: number;
}

interface Call<Query, Body> {
  context: Context;
  request: Request;
  /** The route's `[id]` segment, if it has one. */
  id: string;
  query: Query;
  body: Body;
}

export interface Endpoint {
  (request: Request, route: { params: Promise<unknown> }): Promise<Response>;
  spec: EndpointSpec;
}

/** A route: authenticate, authorise, parse, call, respond. `handle` gives JSON, or a Response. */
export function endpoint<Query = undefined, Body = undefined>(
  spec: EndpointSpec<Query, Body> & { handle(call: Call<Query, Body>): unknown },
): Endpoint {
  async function respond(request: Request, route: { params: Promise<unknown> }): Promise<Response> {
    const instance = currentInstance();
    try {
      const actor = await authenticate(instance, request);
      requirePermission(actor, spec.permission);

      const { id = '' } = ((await route.params) ?? {}) as { id?: string };
      const given = [...new URL(request.url).searchParams].filter(([, value]) => value !== '');
      const query = spec.query && parseInput(spec.query, Object.fromEntries(given));
      const limit = spec.maxBodyMegabytes ?? DEFAULT_BODY_MEGABYTES;
      const body = spec.body && parseInput(spec.body, await readJson(request, limit));

      const context = { ...instance, actor };
      const result = await spec.handle({
        context,
        request,
        id,
        query: query as Query,
        body: body as Body,
      });
      return result instanceof Response ? result : Response.json(result, { status: spec.status });
    } catch (error) {
      return errorResponse(error, instance.log);
    }
  }
  return Object.assign(respond, { spec });
}

/** A 204 has no body, so the change to undo is named in a header. */
export function noContent({ changeId }: { changeId?: string | null } = {}): Response {
  return new Response(null, {
    status: 204,
    headers: changeId ? { 'waypost-change-id': changeId } : {},
  });
}
