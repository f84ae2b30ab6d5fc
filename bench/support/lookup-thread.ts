// One set of mixed rules on a thread of its own, so that a large heap does not slow a small one.
import { parentPort } from 'node:worker_threads';
import type { MatchKind } from '@/lib/core/engine';
import { serve } from '@/lib/core/runtime/serve';
import { lookupMicroseconds, received } from './lookups';
import { kindOf, mixedMiss, mixedSample } from './mixed-rules';
import { scatter } from './realistic-rules';
import { requireAnswer } from './report';
import { servedRules } from './served-rules';

/** So many, spread over all rules, that the processor's cache cannot hold what they touch. */
const REQUESTS = 50_000;
const QUERY = '?utm_source=newsletter&page=2';

interface Workload {
  kind?: MatchKind;
  request(row: number): { url: string; location?: string };
}

export const WORKLOADS: Record<string, Workload> = {
  hit: { request: mixedSample },
  miss: { request: (row) => ({ url: mixedMiss(row) }) },
  'hit with a query': {
    request(row) {
      const { url, location } = mixedSample(row);
      return { url: url + QUERY, location: location + QUERY };
    },
  },
  'hit on a pattern': { kind: 'pattern', request: mixedSample },
  'hit on an expression': { kind: 'regex', request: mixedSample },
};

/** Checks every answer. Then it times a round of each workload that it is sent the name of. */
export async function timeLookupsOnRequest(ruleCount: number): Promise<void> {
  const served = await servedRules(ruleCount, mixedSample);
  const ask = (url: string): unknown => serve(served, { url }, Date.now())?.headers.location;
  const urlsOf = new Map<string, string[]>();
  for (const [name, { kind, request }] of Object.entries(WORKLOADS)) {
    const rows = [...new Array(ruleCount).keys()].filter((row) => !kind || kindOf(row) === kind);
    const urls = Array.from({ length: REQUESTS }, (_, at) => {
      const { url, location } = request(rows[scatter(at, rows.length)] ?? 0);
      requireAnswer('Waypost', url, ask(url), location);
      return url;
    });
    urlsOf.set(name, urls.map(received));
  }
  globalThis.gc?.();
  parentPort?.on('message', (name: string) => {
    parentPort?.postMessage(lookupMicroseconds(urlsOf.get(name) ?? [], ask));
  });
  parentPort?.postMessage('ready');
}
