import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { parseAddress } from '@/lib/core/engine';
import { keptQuery } from './kept-query';

const settings = { trackingParameters: ['utm_*', 'campaign'] };
const kept = (url: string): string =>
  keptQuery(parseAddress(`https://example.com${url}`)!, settings);

it.each([
  'p=123',
  'id=7&option=com_content&view=article',
  'id=7&sort=price',
  'page=how-to-bake-rye-bread-at-home-2019',
  'page=news/2019/05/a-day-in-my-life.html',
  'title=HowToBakeRyeBreadAtHome',
  'title=K%C3%B6p_och_s%C3%A4lj',
  'isbn=9780000000002',
  'author=7&keyword=tea&sku=AB-1234-XL',
  'contact',
])('keeps %s', (query) => expect(kept(`/index.php?${query}`)).toBe(query));

it.each([
  'utm_source=news',
  'Campaign=spring',
  '_ga=2.1.3',
  'PHPSESSID=abc',
  'token=1',
  'user%5Bpassword%5D=tea',
  'resetKey=tea',
  'api_key=tea',
  'code=482913',
  'to=someone@example.com',
  'to=someone%40example.com',
  'to=someone%2540example.com',
  'someone@example.com',
  'to=c29tZW9uZUBleGFtcGxlLmNvbQ==',
  'next=%2Freset%3Ftoken%3Dtea',
  'a=1;pwd=tea',
  'r=00000000-0000-4000-8000-000000000000',
  'r=eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.',
  'n=4111+1111+1111+1111',
  `text=${'tea+'.repeat(100)}`,
])('leaves out %s', (parameter) => {
  expect(kept(`/index.php?${parameter}`)).toBe('');
  expect(kept(`/index.php?${parameter}&id=7`)).toBe('id=7');
});

it.each(['hex', 'base64', 'base64url'] as const)('leaves out random values in %s', (encoding) => {
  const values = Array.from({ length: 2000 }, (_, n) =>
    createHash('sha256')
      .update(String(n))
      .digest(encoding)
      .slice(0, 24 + (n % 20)),
  );
  expect(values.filter((value) => kept(`/?r=${encodeURIComponent(value)}`) !== '')).toEqual([]);
});

it('gives one form to the spellings of a query, and none where it names no page', () => {
  expect(kept('/?b=k%c3%b6p&a=2&a=1')).toBe('a=2&a=1&b=k%C3%B6p');
  expect(['/?sort=price', '/app.css?v=3', '/?'].map(kept)).toEqual(['', '', '']);
});
