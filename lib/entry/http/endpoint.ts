import type { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { currentInstance, type Context } from '@/lib/changes/context/instance';
import { requirePermission, type Permission } from '@/lib/core/model/permissions';
import { authenticate } from './authenticate';
import { errorResponse } from './error-response';
import type { PROGRESS_TYPE, ProgressResponse } from './progress-response';
import { readJson } from './read-json';

const DEFAULT_BODY_MEGABYTES = 10;

/** All that is said of a route. It also feeds the OpenAPI document and the test of access. */
export interface EndpointSpec {
  summary: string;
  permission: Permission;
  query?: z.ZodType;
  /** For a JSON body. Without it, `handle` may read the request's bytes itself. */
  body?: z.ZodType;
  /** The media types of a body that `handle` reads itself. */
  bodyTypes?: string[];
  maxBodyMegabytes?: number;
  response?: z.ZodType;
  /** The report that a route with the status 204 sends for a dry run, with the status 200. */
  dryRunResponse?: z.ZodType;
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

export interface Endpoint<Contract = unknown> {
  (request: Request, route: { params: Promise<unknown> }): Promise<Response>;
  spec: EndpointSpec;
  /** Never set: it carries the route's types to the screens' API client. */
  contract?: Contract;
}

type Awaitable<Value> = Value | Promise<Value>;
type FileType<MediaType> = Exclude<MediaType, typeof PROGRESS_TYPE>;

/** What a spec allows its handler to return, apart from progress. */
type Declared<Json, MediaType, Status> =
  | Json
  | (Status extends 204 ? NoContent : never)
  | ([FileType<MediaType>] extends [never] ? never : Response);

/**
 * A route: authenticate, authorise, parse, call, respond. `handle` must return what the spec
 * declares. A type parameter is `never` where the spec leaves that part out.
 */
export function endpoint<
  Query extends z.ZodType = never,
  Body extends z.ZodType = never,
  BodyType extends string = never,
  Result extends z.ZodType = never,
  DryRun extends z.ZodType = never,
  MediaType extends string = never,
  Status extends number = 200,
  Progress = never,
>(
  spec: Pick<EndpointSpec, 'summary' | 'permission' | 'maxBodyMegabytes'> & {
    query?: Query;
    body?: Body;
    bodyTypes?: BodyType[];
    response?: Result;
    dryRunResponse?: DryRun;
    responseTypes?: MediaType[];
    status?: Status;
    handle(
      call: NoInfer<Call<z.output<Query>, z.output<Body>>>,
    ): Awaitable<
      | NoInfer<Declared<z.output<Result | DryRun>, MediaType, Status>>
      | ProgressResponse<Progress, NoInfer<z.output<Result>>>
    >;
  },
): Endpoint<{
  query: Query;
  body: Body;
  bodyType: BodyType;
  response: Result;
  dryRunResponse: DryRun;
  fileType: FileType<MediaType>;
  status: Status;
  progress: Progress;
}> {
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

      const context = { ...instance, actor, requestId: readRequestId(request) };
      const result: unknown = await spec.handle({
        context,
        request,
        id,
        query: query as z.output<Query>,
        body: body as z.output<Body>,
      });
      if (result instanceof Response) return result;
      return Response.json(result, { status: spec.dryRunResponse ? 200 : spec.status });
    } catch (error) {
      return errorResponse(error, instance.log);
    }
  }
  return Object.assign(respond, { spec });
}

function readRequestId({ headers }: Request): string | undefined {
  const id = headers.get('waypost-request-id') ?? undefined;
  if (id === undefined || /^[\w-]{1,100}$/.test(id)) return id;
  const message = 'Waypost-Request-Id takes up to 100 letters, digits, hyphens and underscores.';
  throw new WaypostError('invalid', message);
}

class NoContent extends Response {
  declare readonly status: 204;
}

/** A 204 has no body, so the change to undo is named in a header. */
export function noContent({ changeId }: { changeId?: string | null } = {}): NoContent {
  return new NoContent(null, {
    status: 204,
    headers: changeId ? { 'waypost-change-id': changeId } : {},
  });
}
