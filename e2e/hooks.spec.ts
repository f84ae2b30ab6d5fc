import path from 'node:path';
import { expect, test } from './support/test';

test.use({
  environment: { WAYPOST_CONFIG: path.join(import.meta.dirname, 'support/hooks.config.ts') },
});

test('the hooks of the config file answer visitors and the test tool', async ({ server }) => {
  const location = 'https://example.org/k%C3%B6p/7';
  expect(await server.visit('/ticket/7')).toMatchObject({ status: 302, location });
  await expect.poll(() => server.output).toContain(`Sent to ${location}`);
  expect(await server.api('POST', '/test', { url: `${server.url}/ticket/7` })).toMatchObject({
    location,
  });

  await server.api('POST', '/redirects', { source: '/fails', target: '/anyway' });
  expect((await server.visit('/fails')).location).toBe('/anyway');
  await expect.poll(() => server.output).toContain('The beforeMatch hook failed');
});
