import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import type { SyncOptions, SyncReport } from '@/lib/features/pages/outside-schema';

export type FoomoExport = Record<string, unknown>;

export type SyncSource =
  { sitemaps: File[] } | { old?: FoomoExport; new: FoomoExport; dimension: string };

export function sendSync(
  siteId: string,
  source: SyncSource,
  query: SyncOptions,
): Promise<SyncReport> {
  if ('sitemaps' in source) {
    const body = new FormData();
    for (const file of source.sitemaps) body.append('file', file);
    return api.put('/sites/{id}/sitemap', { id: siteId, body, query });
  }
  const { dimension, ...exports } = source;
  const body = { ...exports, sites: { [dimension]: siteId } };
  return api.post('/foomo-exports', { body, query });
}

/** A sync that needs force is tried with it, so that the editor sees what they would agree to. */
export async function trySync(
  siteId: string,
  source: SyncSource,
): Promise<SyncReport & { needsForce: boolean }> {
  try {
    return { ...(await sendSync(siteId, source, { dryRun: true })), needsForce: false };
  } catch (error) {
    const context = error instanceof ApiError ? error.context : undefined;
    if (!(context as { needsForce?: boolean } | undefined)?.needsForce) throw error;
    return { ...(await sendSync(siteId, source, { dryRun: true, force: true })), needsForce: true };
  }
}
