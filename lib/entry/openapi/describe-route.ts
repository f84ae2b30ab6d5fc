import { z } from 'zod';
import type {
  ZodOpenApiContentObject,
  ZodOpenApiOperationObject,
  ZodOpenApiRequestBodyObject,
  ZodOpenApiResponseObject,
} from 'zod-openapi';
import type { Permission } from '@/lib/core/model/permissions';
import type { EndpointSpec } from '@/lib/entry/http/endpoint';
import type { Route } from './find-routes';

const WHO_MAY: Record<Permission, string> = {
  read: 'For every role.',
  edit: 'For editors and administrators.',
  serve: 'Needs a serving token, or an administrator.',
  administer: 'For administrators.',
};

const ID_IN_PATH = z.object({ id: z.string() });

export function describeRoute({ method, path, spec }: Route): ZodOpenApiOperationObject {
  const words = path.replace('{id}', 'by-id').match(/[a-z\d]+/gi) ?? [];
  return {
    operationId: method + words.map(capitalised).join(''),
    tags: path.split('/').slice(1, 2),
    summary: spec.summary,
    description: WHO_MAY[spec.permission],
    requestParams: {
      ...(path.includes('{id}') && { path: ID_IN_PATH }),
      ...(spec.query && { query: spec.query as z.ZodObject }),
    },
    // OpenAPI gives a DELETE's body no meaning, and such a route takes the same in its query.
    requestBody: method === 'delete' ? undefined : requestBody(spec),
    responses: {
      ...(spec.dryRunResponse && {
        200: { description: 'The report of a dry run', content: content(spec.dryRunResponse) },
      }),
      [spec.status ?? 200]: success(spec),
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

function requestBody({ body, bodyTypes }: EndpointSpec): ZodOpenApiRequestBodyObject | undefined {
  if (!body && !bodyTypes) return undefined;
  // A missing body is read as {}.
  return { required: !body?.safeParse({}).success, content: content(body, bodyTypes) };
}

function success({ response, responseTypes }: EndpointSpec): ZodOpenApiResponseObject {
  if (!response && !responseTypes) return { description: 'Done' };
  return { description: 'Done', content: content(response, responseTypes) };
}

function content(json: z.ZodType | undefined, rawTypes: string[] = []): ZodOpenApiContentObject {
  return {
    ...Object.fromEntries(rawTypes.map((type) => [type, {}])),
    ...(json && { 'application/json': { schema: json } }),
  };
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
