import { WaypostError, fieldError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { userForPassword } from './password-sign-in';
import { hashPassword } from './passwords';
import type { PasswordChange, User } from './schema';
import { endOtherSessions } from './sessions';
import { toUser } from './user-table';

/** The user who is asking. */
export async function getAccount({ actor, db }: Context): Promise<User> {
  const row = await db.user.findUnique({ where: { id: actor.id } });
  if (row) return toUser(row);
  throw new WaypostError('not_found', 'An API token has no account. Sign in as a user for this.');
}

/** Signs the user out everywhere else. */
export async function changePassword(
  context: Context,
  { currentPassword, newPassword }: PasswordChange,
  ip: string | undefined,
): Promise<void> {
  const { id, email } = await getAccount(context);
  if (!(await userForPassword(context, { email, password: currentPassword, ip }))) {
    const message = 'This is not your current password.';
    throw fieldError('invalid', 'currentPassword', message);
  }
  const passwordHash = await hashPassword(newPassword);
  await context.db.$transaction(async (queries) => {
    await queries.user.update({ where: { id }, data: { passwordHash } });
    await endOtherSessions(queries, id, context.actor.sessionId);
  });
}
