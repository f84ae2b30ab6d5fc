import { expect, test } from 'vitest';
import { readPasted } from './read-pasted';

test.each([
  ['/a', { url: '/a' }],
  ['/a /b', { url: '/a', target: '/b' }],
  ['/a  /b  302', { url: '/a', target: '/b', status: 302 }],
  ['/a, /b, 301', { url: '/a', target: '/b', status: 301 }],
  ['/a;https://example.org/b', { url: '/a', target: 'https://example.org/b' }],
  ['/a example.org/b', { url: '/a', target: 'example.org/b' }],
  ['/a -> b', { url: '/a', target: 'b' }],
  ['/a,,410', { url: '/a', status: 410 }],
  ['/a\t\t410\tA note', { url: '/a', status: 410 }],
  ['/a b\t301\t/c d', { url: '/a b', target: '/c d', status: 301 }],
  ['"/a,b";"/c"', { url: '/a,b', target: '/c' }],
  ['/my file.pdf', { url: '/my file.pdf' }],
  ['/article,123', { url: '/article,123' }],
  ['/go?to=https://example.org/', { url: '/go?to=https://example.org/' }],
])('%j is read', (line, item) => {
  expect(readPasted(line)).toEqual([item]);
});

test.each(['Old URL\tNew URL', 'source,target,status'])('the heading %j is left out', (heading) => {
  expect(readPasted(`${heading}\r\n\r\n/a\r\n\t\n`)).toEqual([{ url: '/a' }]);
});
