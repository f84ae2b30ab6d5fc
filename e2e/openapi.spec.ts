import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { TestServer } from './support/server';
import { expect, test } from './support/test';

const ROUTES_FOLDER = path.resolve(import.meta.dirname, '../app/api/v1');

interface Operation {
  operationId: string;
  parameters?: { required?: boolean }[];
  responses: Record<string, { content?: Record<string, { schema?: object }> }>;
}
type Paths = Record<string, Record<string, Operation>>;

async function fetchDocument(server: TestServer) {
  const { status, body } = await server.call('GET', '/openapi.json', { token: null });
  expect(status).toBe(200);
  return body as { openapi: string; paths: Paths; components: object };
}

function operationsOf(paths: Paths) {
  return Object.entries(paths).flatMap(([route, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      name: `${method.toUpperCase()} ${route}`,
      ...operation,
    })),
  );
}

/** Read from the files' text, so that it does not share the document's way of finding them. */
function routesOnDisk(): string[] {
  return readdirSync(ROUTES_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('route.ts') && !/^(openapi\.json|\[\[)/.test(file))
    .flatMap((file) => {
      const route = path.dirname(file).replaceAll(path.sep, '/').replace('[id]', '{id}');
      const text = readFileSync(path.join(ROUTES_FOLDER, file), 'utf8');
      const methods = text.matchAll(/(?:const|function|as) (GET|POST|PUT|PATCH|DELETE)\b/g);
      return [...methods].map(([, method]) => `${method} /${route}`);
    });
}

/** Calls routes, and holds each answer to what the document says of it. */
async function checkedClient(server: TestServer) {
  const { paths, components } = await fetchDocument(server);
  const ajv = addFormats(new Ajv2020({ strict: false }));
  return async (name: string, { id = '', query = '', body = undefined as unknown } = {}) => {
    const [method = '', route = ''] = name.split(' ');
    const answer = await server.call(method, route.replace('{id}', id) + query, { body });
    const response = paths[route]?.[method.toLowerCase()]?.responses[answer.status];
    if (answer.status < 400) expect(response, `${name} documents ${answer.status}`).toBeDefined();
    if (answer.status === 204) return answer;

    const type = answer.headers.get('content-type')?.split(';')[0] ?? '';
    const content = response
      ? response.content?.[type]
      : { schema: { $ref: '#/components/schemas/Error' } };
    expect(content, `${name} documents ${type}`).toBeDefined();
    ajv.validate({ ...content?.schema, components }, answer.body);
    expect(ajv.errors, `the answer of ${name}`).toBeNull();
    return answer;
  };
}

test('the document is valid OpenAPI 3.1, public, and covers every route', async ({ server }) => {
  const document = await fetchDocument(server);
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');

  const operations = operationsOf(document.paths);
  expect(operations.map(({ name }) => name).sort()).toEqual(routesOnDisk().sort());
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  const undescribed = operations.filter(({ responses }) =>
    Object.entries(responses).some(([status, { content }]) => /^20[01]$/.test(status) && !content),
  );
  expect(undescribed.map(({ name }) => name)).toEqual([]);
});

test('every read that needs no input answers as described', async ({ server }) => {
  const call = await checkedClient(server);
  await call('POST /examples');
  await server.api('POST', '/redirects', { source: '/used', target: '/new' });
  await server.visit('/used');
  await expect.poll(async () => (await call('GET /statistics/traffic')).body.top).toHaveLength(1);

  const reads = operationsOf((await fetchDocument(server)).paths).filter(
    ({ name, parameters }) => name.startsWith('GET') && !parameters?.some((one) => one.required),
  );
  expect(reads.length).toBeGreaterThan(4);
  for (const { name } of reads) await call(name);
});

test('writes and refusals answer as described', async ({ server }) => {
  const call = await checkedClient(server);
  const rule = { source: '/old', target: '/new', conditions: [{ on: 'method', value: 'GET' }] };
  const { id } = (await call('POST /redirects', { body: rule })).body;
  const bulk = await call('POST /redirects/bulk', { body: { action: 'protect', ids: [id] } });
  const answers = [
    await call('POST /changes/{id}/revert', { id: bulk.body.changeId }),
    await call('GET /redirects/{id}', { id }),
    await call('GET /redirects/{id}/statistics', { id }),
    await call('PATCH /redirects/{id}', { id, body: { tags: ['spring'] } }),
    await call('POST /test', { body: { url: 'https://example.com/old' } }),
    await call('POST /test', { body: { url: 'https://example.com/unknown' } }),
    await call('PATCH /settings', { body: { serveWww: false } }),
    await call('POST /redirects', { body: rule }),
    await call('PATCH /redirects/{id}', { id, body: { version: 1, target: '/other' } }),
    await call('GET /statistics/traffic', { query: '?days=0' }),
    await call('DELETE /redirects/{id}', { id }),
    await call('GET /redirects/{id}', { id }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([
    200, 200, 200, 200, 200, 200, 200, 409, 409, 422, 204, 404,
  ]);
});
