import { expect, test } from 'vitest';
import { api } from './client';

test('an id stays one segment of the path', () => {
  expect(api.url('/plans/{id}/export', { id: 'a/b?$&' })).toBe(
    '/api/v1/plans/a%2Fb%3F%24%26/export',
  );
});

test('a query leaves out empty values, and keeps false', () => {
  const query = { q: '', host: null, tag: undefined, enabled: false };
  expect(api.url('/export', { query })).toBe('/api/v1/export?enabled=false');
  expect(api.url('/export', {})).toBe('/api/v1/export');
});
