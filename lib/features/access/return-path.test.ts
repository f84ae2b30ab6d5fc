import { expect, test } from 'vitest';
import { safeReturnPath } from './return-path';

test.each([
  ['/admin/redirects?q=a%20b', '/admin/redirects?q=a%20b'],
  ['http://go.example.com/admin/people?_rsc=1', '/admin/people'],
  ['//example.org', '/admin'],
  ['/\\example.org/admin/people', '/admin/people'],
  ['/admin/../elsewhere', '/admin'],
  ['/administration', '/admin'],
  ['/admin/sign-in', '/admin'],
  ['http://', '/admin'],
  [undefined, '/admin'],
])('%s returns to %s', (asked, path) => {
  expect(safeReturnPath(asked)).toBe(path);
});
