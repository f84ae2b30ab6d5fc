import { WaypostError, fieldError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import { grantColumns } from './grant';
import { forgetAttempts } from './password-attempts';
import { hashPassword } from './passwords';
import type { NewUser, User, UserChanges } from './schema';
import { endOtherSessions } from './sessions';
import { newUserRow, toUser, type UserRow } from './user-table';

export async function listUsers({ actor, db }: Context): Promise<{ items: User[]; total: number }> {
  requirePermission(actor, 'administer');
  const rows = await db.user.findMany({ orderBy: { email: 'asc' } });
  return { items: rows.map(toUser), total: rows.length };
}

export async function getUser({ actor, db }: Context, id: string): Promise<User> {
  requirePermission(actor, 'administer');
  return toUser(await findUser(db, id));
}

export async function createUser({ actor, db }: Context, user: NewUser): Promise<User> {
  requirePermission(actor, 'administer');
  const data = await newUserRow(user);
  return db.$transaction(async (queries) => {
    await requireFreeEmail(queries, data.email);
    return toUser(await queries.user.create({ data }));
  });
}

export async function updateUser(
  { actor, db }: Context,
  id: string,
  changes: UserChanges,
): Promise<User> {
  requirePermission(actor, 'administer');
  const { email, name, disabled, password } = changes;
  const passwordHash = password && (await hashPassword(password));
  return db.$transaction(async (queries) => {
    const before = await findUser(queries, id);
    if (email && email !== before.email) await requireFreeEmail(queries, email);
    const data = { email, name, disabled, passwordHash, ...grantColumns(changes, before) };
    const after = await queries.user.update({ where: { id }, data });
    await requireAdministratorLeft(queries, before);

    // Or else enabling them again would bring their old sessions back.
    if (disabled) await endOtherSessions(queries, id);
    if (password) {
      await endOtherSessions(queries, id, actor.sessionId);
      await forgetAttempts(queries, after.email);
    }
    return toUser(after);
  });
}

export async function deleteUser({ actor, db }: Context, id: string): Promise<void> {
  requirePermission(actor, 'administer');
  await db.$transaction(async (queries) => {
    const before = await findUser(queries, id);
    await queries.user.delete({ where: { id } });
    await requireAdministratorLeft(queries, before);
  });
}

async function findUser(queries: Queries, id: string): Promise<UserRow> {
  const row = await queries.user.findUnique({ where: { id } });
  if (row) return row;
  throw new WaypostError('not_found', 'There is no such user. They may have been removed.');
}

async function requireFreeEmail(queries: Queries, email: string): Promise<void> {
  if ((await queries.user.count({ where: { email } })) === 0) return;
  const message = `There is already a user with the address ${email}.`;
  throw fieldError('duplicate', 'email', message);
}

/** Called after the write, which the error then rolls back. */
async function requireAdministratorLeft(queries: Queries, before: UserRow): Promise<void> {
  if (before.role !== 'administrator' || before.disabled) return;
  if ((await queries.user.count({ where: { role: 'administrator', disabled: false } })) > 0) return;
  throw new WaypostError(
    'conflict',
    `${before.email} is the last administrator. Make someone else an administrator first.`,
  );
}
