import { z } from 'zod';
import { createDocument, type ZodOpenApiPathsObject } from 'zod-openapi';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import { ERROR_CODES } from '@/lib/entry/http/error-response';
import { describeRoute } from './describe-route';
import type { Route } from './find-routes';
import { simplifySchema } from './simplify-schema';

const errorSchema = z.object({
  error: z.object({
    code: z.enum(ERROR_CODES),
    message: z.string().describe('The cause and how to mend it, fit to show to a person'),
    fields: z.record(z.string(), z.string()).optional().describe('A message by field path'),
    ruleId: z.string().optional().describe('The other redirect that the error is about'),
    context: z.unknown().optional().describe('Such as the current redirect after a stale save'),
  }),
});

export function describeApi(routes: readonly Route[]): ReturnType<typeof createDocument> {
  const paths: ZodOpenApiPathsObject = {};
  for (const route of routes) {
    paths[route.path] = { ...paths[route.path], [route.method]: describeRoute(route) };
  }
  return createDocument(
    {
      openapi: '3.1.0',
      info: {
        title: 'Waypost',
        version: '1',
        description: 'Manage redirects. Times are ISO 8601. Answers may gain fields.',
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: '/api/v1' }],
      security: [{ token: [] }],
      paths,
      components: {
        securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
        schemas: { Redirect: redirectSchema, Error: errorSchema },
        responses: {
          Error: {
            description: 'The request was refused or failed',
            content: { 'application/json': { schema: errorSchema } },
          },
        },
      },
    },
    { override: simplifySchema },
  );
}
