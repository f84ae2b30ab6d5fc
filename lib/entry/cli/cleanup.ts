import { countOf } from '@/lib/base/count-of';
import { ApiClient, type ApiFlags } from './api-client';
import { printOutcome, withProgress } from './output';

export async function cleanup(flags: ApiFlags & { dryRun?: boolean }): Promise<void> {
  const { server, timeout, json, ...criteria } = flags;
  const api = new ApiClient({ server, timeout });
  const result = await withProgress('Cleaning up', () =>
    api.post<{ count: number; changeId: string | null }>('/cleanup', criteria),
  );
  const redirects = countOf(result.count, 'redirect');
  const undo = result.changeId ? ` This is change ${result.changeId} in History.` : '';
  const line = criteria.dryRun ? `Would delete ${redirects}.` : `Deleted ${redirects}.${undo}`;
  printOutcome(json, { result, lines: [line] });
}
