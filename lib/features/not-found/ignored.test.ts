import { expect, it } from 'vitest';
import { ignoreTest } from './ignored';

it.each([
  ['/feed', 'example.com', '/Feed/', true],
  ['/feed', 'example.com', '/feeds', false],
  ['/feed/*', 'example.com', '/feed', true],
  ['/feed/*', 'example.com', '/feed/a/b', true],
  ['/feed/*', 'example.com', '/blog/feed/a', false],
  ['*/feed', 'example.com', '/blog/feed/', true],
  ['*.map', 'example.com', '/js/app.js.map', true],
  ['/köp/*', 'example.com', '/K%C3%96P/1', true],
  ['/a%2Ab', 'example.com', '/a*b', true],
  ['/a%2Ab', 'example.com', '/axb', false],
  ['/feed', 'example.com', '/feed?page=2', true],
  ['/?s=*', 'example.com', '/?s=tea', true],
  ['/?s=*', 'example.com', '/?p=7', false],
  ['*.map', 'example.com', '/get?file=a.map', false],
  ['/', 'example.com', '/', true],
  ['/', 'example.com', '/a', false],
  ['Example.com/old/*', 'example.com:8080', '/old/a', true],
  ['example.com/old/*', 'www.example.com:8080', '/old/a', true],
  ['example.com/old/*', 'shop.example.com', '/old/a', false],
  ['*.example.com/*', 'shop.example.com', '/', true],
  ['example.com:81/*', 'example.com', '/a', false],
  [`/${'*a'.repeat(200)}b`, 'example.com', `/${'a'.repeat(900)}`, false],
])('holds %s against %s%s', (pattern, host, url, isIgnored) => {
  const [path = '', query] = url.split('?');
  expect(ignoreTest({ ignoredPaths: [pattern], serveWww: true })({ host, path, query })).toBe(
    isIgnored,
  );
});
