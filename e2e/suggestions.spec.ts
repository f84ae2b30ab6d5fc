import { expect, test } from './support/test';

test('the API suggests pages for dead URLs, and learns from a new redirect', async ({ server }) => {
  const { id: siteId } = await server.api('POST', '/sites', { name: 'Shop', host: 'example.com' });
  await server.api('POST', '/pages', { siteId, slug: 'about-us', title: 'About us' });
  const urls = ['/About_Us.html', 'https://example.com/firma.php'];
  const reason = 'The same address, written differently';
  expect(await server.api('POST', '/suggestions', { siteId, urls })).toEqual({
    items: [
      { url: urls[0], candidates: [{ path: '/about-us', confidence: 0.99, reason }] },
      { url: urls[1], candidates: [] },
    ],
  });

  await server.api('POST', '/redirects', { source: '/firma', target: '/about-us' });
  const { items } = await server.api('POST', '/suggestions', { siteId, urls });
  expect(items[1].candidates).toMatchObject([{ path: '/about-us' }]);

  const tooMany = { siteId, urls: Array.from({ length: 10_001 }, () => '/old') };
  const refused = await server.call('POST', '/suggestions', { body: tooMany });
  expect(JSON.stringify(refused.body)).toContain('at most 10,000');
  const unknown = await server.call('POST', '/suggestions', { body: { siteId: '999', urls } });
  expect(unknown.status).toBe(404);
});
