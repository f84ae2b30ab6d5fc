import type { Mutex } from 'async-mutex';
import type { Logger } from 'pino';
import type { Actor } from '@/lib/core/model/actor';
import type { Settings } from '@/lib/core/model/settings';
import type { LearningSuggester } from '@/lib/core/ranking/suggester';
import type { HitBuffer } from '@/lib/core/runtime/hit-buffer';
import type { LiveRules } from '@/lib/core/runtime/live-rules';
import type { NotFoundBuffer } from '@/lib/core/runtime/not-found-buffer';
import type { ChangeSignal } from '@/lib/platform/cluster/change-signal';
import type { Config } from '@/lib/platform/config/config';
import type { Batches } from '@/lib/platform/db/batches';
import type { Database } from '@/lib/platform/db/database';
import type { Connection } from '@/lib/platform/db/generated/client';
import type { Hooks } from './hooks';

/** A site's suggester, and the revision that it knows. */
export interface SiteKnowledge {
  epoch: string;
  revision: number;
  suggester: LearningSuggester;
}

/** One running Waypost: all the state that a process holds. */
export interface Instance {
  config: Config;
  db: Database;
  live: LiveRules<Settings>;
  /** The hosts, with their port, at which this server listens. */
  ownHosts: Set<string>;
  /** Held while the live rules are brought to a new revision, by a change or by the feed. */
  revisionLock: Mutex;
  signal: ChangeSignal;
  hits: HitBuffer;
  /** The hits that have left the buffer, until the database is known to hold them. */
  hitBatches: Batches;
  notFound: NotFoundBuffer;
  notFoundBatches: Batches;
  /** By site id, for the few sites last asked about, the latest last. */
  suggesters: Map<string, Promise<SiteKnowledge>>;
  /** The feed clients that asked lately, by their key. */
  connections: Map<string, { row: Connection; isStored: boolean }>;
  hooks: Hooks;
  log: Logger;
  /** Encrypts the session cookies. */
  authSecret: string;
  /** The hash of the token in the set-up link, if this process printed one. */
  setUpTokenHash?: string;
  /** Stops the background work, stores the last hits and closes the database. */
  close(): Promise<void>;
}

/** What every operation takes first: the instance, and who is asking. */
export interface Context extends Instance {
  actor: Actor;
  /** Stored with the change, so that a client whose answer was lost can find it. */
  requestId?: string;
}

// Next.js bundles the proxy, routes and pages apart; globalThis is all that they share.
const shared = globalThis as { waypostInstance?: Instance };

export function shareInstance(instance: Instance): void {
  shared.waypostInstance = instance;
}

export function currentInstance(): Instance {
  if (!shared.waypostInstance) throw new Error('Start Waypost with "npm start" or "npm run dev".');
  return shared.waypostInstance;
}
