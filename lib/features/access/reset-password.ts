import { randomBytes } from 'node:crypto';
import { WaypostError } from '@/lib/base/errors';
import type { Database } from '@/lib/platform/db/database';
import { forgetAttempts } from './password-attempts';
import { hashPassword } from './passwords';
import type { User } from './schema';
import { endOtherSessions } from './sessions';
import { toUser } from './user-table';

/** Gives a user a random password. It takes no actor: whoever can open the database may do this. */
export async function resetPassword(
  db: Database,
  address: string,
): Promise<{ user: User; password: string }> {
  const email = address.trim().toLowerCase();
  const password = randomBytes(15).toString('base64url');
  const passwordHash = await hashPassword(password);
  return db.$transaction(async (queries) => {
    if ((await queries.user.count({ where: { email } })) === 0) {
      const administrators = await queries.user.findMany({ where: { role: 'administrator' } });
      const known = administrators.map((user) => user.email).join(', ') || 'none';
      throw new WaypostError('not_found', `There is no user ${email}. Administrators: ${known}.`);
    }
    const row = await queries.user.update({ where: { email }, data: { passwordHash } });
    await endOtherSessions(queries, row.id);
    await forgetAttempts(queries, email);
    return { user: toUser(row), password };
  });
}
