import type { ReusedServer } from './support/reused-server';
import { expect, test } from './support/test';

test('a reset leaves nothing of a test, not even the counts that were still in memory', async ({
  server,
}) => {
  const first = await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  await server.api('PATCH', '/settings', { ignoredPaths: ['/last-*'] });
  await server.visit('/old');
  await server.visit('/missing');

  await (server as ReusedServer).reset();

  expect(await server.revision()).toBe(0);
  const { id } = await server.api('POST', '/redirects', { source: '/other', target: '/new' });
  expect(id).toBe(first.id);
  // A clean stop stores whatever is in memory.
  await server.stop();
  await server.start();
  expect((await server.api('GET', '/redirects')).items).toMatchObject([{ id, hits: 0 }]);
  expect((await server.api('GET', '/not-found')).items).toEqual([]);
});
