// Never run: `npm run typecheck` fails if a line marked as an error compiles.
import { expectTypeOf } from 'vitest';
import type { ListedRedirect } from '@/lib/core/model/target-url';
import type { ContentReport } from '@/lib/features/pages/schema';
import type { MatchProgress, Plan } from '@/lib/features/planner/schema';
import { api } from './client';

const id = '1';

export async function resultsComeFromTheEndpoint(body: FormData): Promise<void> {
  expectTypeOf(await api.get('/redirects/{id}', { id })).toEqualTypeOf<ListedRedirect>();
  const deleted = await api.delete('/pages/{id}', { id });
  expectTypeOf(deleted).toEqualTypeOf<{ changeId: string | null }>();
  const report = await api.delete('/pages/{id}', { id, query: { dryRun: true } });
  expectTypeOf(report).toEqualTypeOf<ContentReport>();
  const plan = await api.stream(
    '/plans',
    { body },
    { ifBroken: '', onProgress: (step) => expectTypeOf(step).toEqualTypeOf<MatchProgress>() },
  );
  expectTypeOf(plan).toEqualTypeOf<Plan>();
}

export async function wrongRoutesFail(): Promise<void> {
  // @ts-expect-error: no such path
  await api.get('/redirect');
  // @ts-expect-error: no such method
  await api.put('/redirects');
  // @ts-expect-error: the id is missing
  await api.get('/redirects/{id}');
  // @ts-expect-error: the path has no id
  await api.get('/redirects', { id });
  // @ts-expect-error: a file is not JSON
  await api.get('/export');
  // @ts-expect-error: JSON is not a file
  api.url('/redirects', {});
  // @ts-expect-error: the route reports no progress
  await api.stream('/examples', {}, { ifBroken: '', onProgress() {} });
}

export async function wrongQueriesFail(body: File): Promise<void> {
  const query = { page: 1, pagesize: 10 };
  // @ts-expect-error: an unknown name, in a variable
  await api.get('/redirects', { query });
  // @ts-expect-error: the route takes no query
  await api.get('/settings', { query });
  // @ts-expect-error: a wrong type
  await api.get('/redirects', { query: { page: 'first' } });
  // @ts-expect-error: an unknown value
  api.url('/export', { query: { format: 'pdf' } });
  // @ts-expect-error: a required parameter is missing
  await api.post('/files', { body, query: { slug: 'a.pdf' } });
  // @ts-expect-error: only `stream` can read progress
  await api.post('/import', { body, query: { dryRun: true, progress: true } });
}

export async function wrongBodiesFail(file: File): Promise<void> {
  const rule = { source: '/old', targett: '/new' };
  // @ts-expect-error: an unknown field, in a spread
  await api.post('/redirects', { body: { ...rule } });
  const filter = { host: 'example.com', tags: 'spring' };
  // @ts-expect-error: an unknown field, further down
  await api.post('/redirects/bulk', { body: { action: 'delete', filter } });
  const items = [{ url: '/old', expected: '/new' }];
  // @ts-expect-error: an unknown field, in a list
  await api.post('/test/batch', { body: { items } });
  // @ts-expect-error: a field of another action
  await api.post('/not-found/resolve', { body: { action: 'gone', ids: [id], target: '/new' } });
  // @ts-expect-error: a required field is missing
  await api.post('/redirects', { body: { target: '/new' } });
  // @ts-expect-error: the body is missing
  await api.put('/files/{id}', { id });
  // @ts-expect-error: the route takes a form
  await api.post('/plans', { body: file });
}
