import { randomUUID } from 'node:crypto';
import type { Instance } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import type { Queries } from '@/lib/platform/db/database';
import { readGrant } from './grant';

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Gives the session's id. */
export async function startSession({ db }: Instance, userId: string): Promise<string> {
  const id = randomUUID();
  const now = new Date().toISOString();
  const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000).toISOString();
  await db.session.deleteMany({ where: { expiresAt: { lte: now } } });
  await db.session.create({ data: { id, userId, expiresAt } });
  await db.user.update({ where: { id: userId }, data: { lastSignInAt: now } });
  return id;
}

export async function endSession({ db }: Instance, id: string): Promise<void> {
  await db.session.deleteMany({ where: { id } });
}

/** Signs a user out everywhere, except in the session that asked for it. */
export async function endOtherSessions(
  queries: Queries,
  userId: string,
  keptId = '',
): Promise<void> {
  await queries.session.deleteMany({ where: { userId, id: { not: keptId } } });
}

/** Read anew each time, so that a change to the user holds from their next request. */
export async function actorForSession({ db }: Instance, sessionId: string): Promise<Actor | null> {
  const session = await db.session.findFirst({
    where: { id: sessionId, expiresAt: { gt: new Date().toISOString() } },
    include: { user: true },
  });
  if (!session || session.user.disabled) return null;
  const { user } = session;
  return { id: user.id, name: user.name || user.email, ...readGrant(user), sessionId };
}
