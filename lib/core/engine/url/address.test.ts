import { expect, test } from 'vitest';
import { parseAddress } from './address';

test.each([
  ['/Docs/Start/', '/docs/start'],
  ['/Docs/Start/?page=2', '/docs/start'],
  ['/K%C3%96P', '/köp'],
])('a copy of the address %s keeps its key', (path, key) => {
  expect({ ...parseAddress(`https://example.com${path}`) }.key).toBe(key);
});
