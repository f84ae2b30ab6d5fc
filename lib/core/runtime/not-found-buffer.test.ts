import { expect, it } from 'vitest';
import { MAX_BUFFERED_PATHS, MAX_BUFFERED_QUERIES, NotFoundBuffer } from './not-found-buffer';

const settings = { trackingParameters: ['campaign'] };
const request = (path: string, headers: Record<string, string> = {}, method = 'GET') => ({
  url: `https://Example.com${path}`,
  method,
  headers: new Headers(headers),
});

it('sums visits by host and path, and keeps nothing personal', () => {
  const buffer = new NotFoundBuffer({ settings });
  const referer = 'https://me:secret@blog.example.org/post;jsessionid=1?email=a#top';
  buffer.count(request('/k%c3%b6p?token=1', { referer }), 1);
  buffer.count(request('/köp', { referer: 'https://example.com/k%C3%B6p' }, 'HEAD'), 2);
  buffer.count(request('/köp', { referer: 'javascript:alert(1)' }), 3);
  buffer.count(request('/köp', {}, 'POST'), 4);
  buffer.count(request('/köp', { 'sec-purpose': 'prefetch' }), 5);
  buffer.count(request('/köp', { 'user-agent': 'Waypost' }), 6);
  buffer.count(request('/.env'), 7);
  expect(buffer.take()).toEqual([
    {
      host: 'example.com',
      path: '/k%C3%B6p',
      hits: 3,
      firstSeenAt: 1,
      lastSeenAt: 3,
      referrer: 'https://blog.example.org/post',
      onlyWithQuery: false,
    },
  ]);
});

it.each([1, 3])('keeps real URLs under junk that comes %i times each', (repeats) => {
  const buffer = new NotFoundBuffer({ settings });
  for (let hit = 0; hit < 4; hit++) buffer.count(request('/before'), 0);
  buffer.count(request('/linked', { referer: 'https://example.org/' }), 0);
  for (let n = 0; n < 150_000; n++) {
    buffer.count({ url: `https://example.com/junk-${Math.floor(n / repeats)}` }, n);
    if (n >= 50_000 && n % 4000 === 0) buffer.count(request('/newcomer'), n);
  }
  const sums = buffer.take();
  const hits = Object.fromEntries(sums.map((sum) => [sum.path, sum.hits]));
  expect(sums.length).toBeLessThanOrEqual(MAX_BUFFERED_PATHS);
  expect(hits).toMatchObject({ '/before': 4, '/linked': 1 });
  expect(hits['/newcomer']).toBeGreaterThan(20);
  expect(hits['/newcomer']).toBeLessThanOrEqual(25);
  expect(sums.filter((sum) => sum.path.startsWith('/junk') && sum.hits > repeats)).toEqual([]);
});

it('keeps every path, and the recurring queries, under a flood of queries', () => {
  const buffer = new NotFoundBuffer({ settings });
  for (let n = 0; n < MAX_BUFFERED_PATHS; n++) buffer.count(request(`/real-${n}`), 0);
  for (let n = 0; n < 50_000; n++) {
    buffer.count(request(`/item?id=${n}x`), n);
    if (n % 1000 === 0) buffer.count(request(`/item?campaign=${n}&id=7`), n);
  }
  const sums = buffer.take();
  expect(sums.length).toBeLessThanOrEqual(MAX_BUFFERED_PATHS + MAX_BUFFERED_QUERIES);
  expect(sums.filter(({ query }) => !query)).toHaveLength(MAX_BUFFERED_PATHS);
  expect(sums.find(({ query }) => query === 'id=7')?.hits).toBe(50);
});
