import { expect, test } from 'vitest';
import { z } from 'zod';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import type { EndpointSpec } from '@/lib/entry/http/endpoint';
import { redirectFilterSchema } from '@/lib/features/redirects/filter-schema';
import { describeApi } from './describe-api';
import { findRoutes } from './find-routes';

function describeOne(more: Partial<EndpointSpec>) {
  const spec: EndpointSpec = { summary: 'Do it', permission: 'edit', ...more };
  const { paths } = describeApi(
    findRoutes({ '/app/api/v1/things/[id]/route.ts': { POST: { spec } } }),
  );
  return paths?.['/things/{id}']?.post;
}

test('the path and the query become parameters, with flags as booleans', () => {
  const query = z.object({
    dryRun: z.stringbool().optional(),
    enabled: redirectFilterSchema.shape.enabled,
  });
  expect(describeOne({ query })).toMatchObject({
    operationId: 'postThingsById',
    parameters: [
      { in: 'path', name: 'id', required: true },
      { in: 'query', name: 'dryRun', schema: { type: 'boolean' } },
      { in: 'query', name: 'enabled', schema: { type: 'boolean' } },
    ],
  });
});

test('files go in and out under their own media types', () => {
  const operation = describeOne({ bodyTypes: ['*/*'], responseTypes: ['text/csv'] });
  expect(operation?.requestBody).toEqual({ required: true, content: { '*/*': {} } });
  expect(operation?.responses?.[200]).toEqual({ description: 'Done', content: { 'text/csv': {} } });
});

test('a route without content documents the report of its dry run too', () => {
  const responses = describeOne({ status: 204, dryRunResponse: z.int() })?.responses;
  expect(responses?.[204]).toEqual({ description: 'Done' });
  expect(responses?.[200]).toMatchObject({
    content: { 'application/json': { schema: { type: 'integer' } } },
  });
});

test('a body is required only if it has a required field', () => {
  const body = z.object({ name: z.string() });
  expect(describeOne({ body })?.requestBody).toMatchObject({ required: true });
  expect(describeOne({ body: body.partial() })?.requestBody).toMatchObject({ required: false });
});

test('an answer is open to new fields, and free of patterns that only JavaScript reads', () => {
  const response = redirectSchema.pick({ host: true, hits: true });
  expect(describeOne({ response })?.responses?.[200]).toHaveProperty(
    ['content', 'application/json', 'schema'],
    {
      type: 'object',
      properties: { host: { type: 'string', maxLength: 300 }, hits: { type: 'integer' } },
      required: ['host', 'hits'],
    },
  );
});
