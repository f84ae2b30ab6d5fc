import { expect, test } from './support/test';

test('a redirect is created, listed, tested, changed and deleted', async ({ server }) => {
  const created = await server.call('POST', '/redirects', {
    body: { source: 'example.com/old', target: 'new' },
  });
  expect(created).toMatchObject({
    status: 201,
    body: {
      host: 'example.com',
      source: '/old',
      target: '/new',
      status: 301,
      version: 1,
      warnings: [],
    },
  });
  const route = `/redirects/${created.body.id}`;
  expect(await server.api('GET', '/redirects?q=OLD&host=&sort=-hits')).toMatchObject({ total: 1 });
  expect(await server.api('POST', '/test', { url: 'https://example.com/old?a=1' })).toMatchObject({
    status: 301,
    location: 'https://example.com/new?a=1',
    ruleId: created.body.id,
  });

  const asReceived = await server.api('GET', route);
  expect(await server.api('PATCH', route, { ...asReceived, status: 308 })).toMatchObject({
    status: 308,
    version: 2,
  });
  expect((await server.visit('/old', { headers: { host: 'example.com' } })).status).toBe(308);

  expect((await server.call('DELETE', route)).status).toBe(204);
  expect(await server.api('POST', '/test', { url: 'https://example.com/old' })).toMatchObject({
    status: null,
    location: null,
    ruleId: null,
  });
});

test('each kind of bad request has its status, and names its field', async ({ server }) => {
  const { id } = await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  const requests: [method: string, route: string, body: unknown, status: number, field?: string][] =
    [
      ['POST', '/redirects', '{"source":', 400],
      ['POST', '/redirects', `"${'x'.repeat(11 * 1024 * 1024)}"`, 413],
      ['POST', '/redirects', [], 422],
      ['POST', '/redirects', { target: '/b' }, 422, 'source'],
      ['POST', '/redirects', { source: '/c', target: '/d', staus: 302 }, 422, 'staus'],
      ['POST', '/redirects', { source: '/c', target: '/d', status: 200 }, 422, 'status'],
      ['POST', '/redirects', { source: '/c', target: 'page:7' }, 422, 'target'],
      ['POST', '/redirects', { source: '/b', target: '/a' }, 422, 'target'],
      ['POST', '/redirects', { source: '/A/', target: '/c' }, 409, 'source'],
      ['PATCH', `/redirects/${id}`, { target: '/c', version: 7 }, 409],
      ['GET', '/redirects/999', undefined, 404],
      ['GET', '/redirects/not-an-id', undefined, 404],
      ['GET', '/redirects?pageSize=1001', undefined, 422, 'pageSize'],
      ['GET', '/redirects?sort=password', undefined, 422, 'sort'],
      ['GET', '/nothing-here', undefined, 404],
      ['POST', '/redirects/bulk', { action: 'delete' }, 422, 'ids'],
      [
        'POST',
        '/redirects/bulk',
        { action: 'delete', filter: { hots: 'a.test' } },
        422,
        'filter.hots',
      ],
    ];
  for (const [method, route, body, status, field] of requests) {
    const answer = await server.call(method, route, { body });
    const label = `${method} ${route} ${field ?? status}`;
    expect.soft(answer.status, label).toBe(status);
    expect
      .soft(answer.body.error, label)
      .toMatchObject({ code: expect.any(String), message: expect.any(String) });
    if (field) expect.soft(Object.keys(answer.body.error.fields), label).toEqual([field]);
  }
  expect(await server.api('GET', '/redirects')).toMatchObject({
    total: 1,
    items: [{ version: 1 }],
  });
});

test('health is public, and the rest needs a valid token', async ({ server }) => {
  expect((await server.visit('/api/health')).status).toBe(200);
  expect((await server.call('GET', '/redirects', { token: null })).status).toBe(401);
  expect((await server.call('GET', '/redirects', { token: 'x'.repeat(40) })).status).toBe(401);
});
