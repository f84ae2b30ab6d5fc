import { countOf } from '@/lib/base/count-of';
import { ApiClient, type ApiFlags } from './api-client';
import { number, printOutcome, withProgress } from './output';

export async function check({
  allow = [],
  ...flags
}: ApiFlags & { allow?: string[] }): Promise<void> {
  const api = new ApiClient(flags);
  const result = await withProgress('Checking', () =>
    api.post<{ counts: Record<string, number> }>('/integrity/check', {}),
  );
  const counts = Object.entries(result.counts).filter(([, count]) => count > 0);
  const problems = counts
    .filter(([status]) => status !== 'ok' && !allow.includes(status))
    .reduce((sum, [, count]) => sum + count, 0);
  const lines = [
    ...counts.map(([status, count]) => `${number(count).padStart(9)}  ${status}`),
    problems === 0
      ? 'No findings.'
      : `${countOf(problems, 'finding')}. List them with: waypost export --integrity STATUS`,
  ];
  printOutcome(flags.json, { result, lines, hasFindings: problems > 0 });
}
