import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { WaypostError } from '@/lib/base/errors';
import type { Context, Instance } from '@/lib/changes/context/instance';
import { SYSTEM_ACTOR, type Actor } from '@/lib/core/model/actor';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import type { ApiToken as TokenRow } from '@/lib/platform/db/generated/client';
import { grantColumns, readGrant } from './grant';
import type { CreatedToken, NewToken, Token, TokenChanges } from './schema';

/** Lets people and secret scanners recognise a token. */
const PREFIX = 'waypost_';
const LAST_USE_PRECISION_MS = 60_000;

/** Tokens are long and random, so a fast hash keeps them as safe as a slow one would. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function actorForToken(instance: Instance, token: string): Promise<Actor | null> {
  const { config, db } = instance;
  const tokenHash = hashToken(token);
  if (config.apiToken !== undefined && tokenHash === hashToken(config.apiToken)) {
    return { ...SYSTEM_ACTOR, id: 'token:environment', name: 'API token' };
  }
  const row = await db.apiToken.findUnique({ where: { tokenHash } });
  if (!row) return null;
  noteUse(instance, row);
  return { id: `token:${row.id}`, name: `${row.name} (API token)`, ...readGrant(row) };
}

export async function listTokens({
  actor,
  db,
}: Context): Promise<{ items: Token[]; total: number }> {
  requirePermission(actor, 'administer');
  const rows = await db.apiToken.findMany({ orderBy: { createdAt: 'desc' } });
  return { items: rows.map(toToken), total: rows.length };
}

export async function getToken({ actor, db }: Context, id: string): Promise<Token> {
  requirePermission(actor, 'administer');
  return toToken(await findToken(db, id));
}

export async function createToken({ actor, db }: Context, input: NewToken): Promise<CreatedToken> {
  requirePermission(actor, 'administer');
  const token = PREFIX + randomBytes(32).toString('base64url');
  const data = {
    id: randomUUID(),
    name: input.name,
    tokenHash: hashToken(token),
    ...grantColumns(input),
    createdAt: new Date().toISOString(),
    createdBy: actor.name,
  };
  return { ...toToken(await db.apiToken.create({ data })), token };
}

export async function updateToken(
  { actor, db }: Context,
  id: string,
  changes: TokenChanges,
): Promise<Token> {
  requirePermission(actor, 'administer');
  return db.$transaction(async (queries) => {
    const data = { name: changes.name, ...grantColumns(changes, await findToken(queries, id)) };
    return toToken(await queries.apiToken.update({ where: { id }, data }));
  });
}

export async function revokeToken({ actor, db }: Context, id: string): Promise<void> {
  requirePermission(actor, 'administer');
  await findToken(db, id);
  await db.apiToken.deleteMany({ where: { id } });
}

async function findToken(queries: Queries, id: string): Promise<TokenRow> {
  const row = await queries.apiToken.findUnique({ where: { id } });
  if (row) return row;
  throw new WaypostError('not_found', 'There is no such token. It may have been revoked.');
}

/** Not awaited, so that a read never waits behind an import for the sake of this write. */
function noteUse({ db, log }: Instance, { id, lastUsedAt }: TokenRow): void {
  if (lastUsedAt && Date.now() - Date.parse(lastUsedAt) < LAST_USE_PRECISION_MS) return;
  db.apiToken
    .updateMany({ where: { id }, data: { lastUsedAt: new Date().toISOString() } })
    .catch((error: unknown) => log.warn(error, "Could not note a token's use"));
}

function toToken(row: TokenRow): Token {
  const { id, name, createdAt, createdBy, lastUsedAt } = row;
  return { id, name, ...readGrant(row), createdAt, createdBy, lastUsedAt };
}
