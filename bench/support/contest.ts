import { setTimeout as sleep } from 'node:timers/promises';
import { TestServer } from '@/e2e/support/server';
import { compareAnswers, type Ask } from '@/lib/core/formats/testing/answer';
import { askOverHttp } from '@/lib/testing/web-servers';
import { runLoad, SITE } from './load';
import { shuffled } from './lookups';
import { inRounds } from './rounds';

const ROUNDS = 5;
const HITS_DEADLINE_MS = 60_000;

type Disposable = { dispose(): Promise<void> };
export type Keep = <Part extends Disposable>(part: Part) => Part;

/** Whatever `work` keeps is stopped when it ends, the last first. */
export async function withServers<Result>(work: (keep: Keep) => Promise<Result>): Promise<Result> {
  const parts: Disposable[] = [];
  try {
    return await work((part) => (parts.unshift(part), part));
  } finally {
    for (const part of parts) await part.dispose();
  }
}

/** The production build, with a file imported. */
export async function startWaypost(keep: Keep, file: string): Promise<TestServer> {
  const server = await keep(new TestServer()).start();
  await server.api('POST', '/import', file);
  return server;
}

export async function requireAnswers(server: string, paths: string[], wanted: Ask): Promise<void> {
  const { ask, hangUp } = askOverHttp(server);
  const probes = paths.map((path) => ({ url: SITE + path }));
  const { differences } = await compareAnswers(probes, wanted, ask).finally(hangUp);
  if (differences.length > 0) {
    throw new Error(`${differences.length} wrong answers, such as ${differences[0]}`);
  }
}

/**
 * Requests a second of `Waypost` and its peers, by their addresses. After each of Waypost's rounds
 * the hits must reach `store`, which also keeps that work out of a peer's round.
 */
export async function race<Peer extends string>(
  servers: Record<Peer | 'Waypost', string>,
  paths: readonly string[],
  store: TestServer,
): Promise<Record<Peer | 'Waypost', number>> {
  const asked = shuffled(paths);
  const measures = Object.entries<string>(servers).map(([name, url]) => [
    name,
    async (): Promise<number> => {
      const before = await storedHits(store);
      const { requests, perSecond } = await runLoad(url, asked);
      if (name === 'Waypost') await awaitHits(store, before + requests);
      return perSecond;
    },
  ]);
  const byName = Object.fromEntries(measures) as Record<Peer | 'Waypost', () => Promise<number>>;
  // The first round only warms the compilers up.
  await inRounds(1, byName);
  return inRounds(ROUNDS, byName);
}

async function storedHits(server: TestServer): Promise<number> {
  const { days } = (await server.api('GET', '/statistics/traffic?days=7')) as {
    days: { people: number; crawlers: number }[];
  };
  return days.reduce((sum, { people, crawlers }) => sum + people + crawlers, 0);
}

async function awaitHits(server: TestServer, count: number): Promise<void> {
  const deadline = Date.now() + HITS_DEADLINE_MS;
  while ((await storedHits(server)) < count) {
    if (Date.now() > deadline) throw new Error('Not every request was counted as a hit.');
    await sleep(500);
  }
}
