import type { Instance } from '@/lib/instance/instance';
import { verifyPassword } from './passwords';
import { toUser } from './user-table';
import type { User } from './schema';

/** Null for a wrong password, an unknown address and a disabled user alike. */
export async function userForPassword(
  { db }: Instance,
  attempt: { email: string; password: string; ip: string | undefined },
): Promise<User | null> {
  const user = await db.user.findUnique({ where: { email: attempt.email.trim().toLowerCase() } });
  const isRight = await verifyPassword(attempt.password, user?.passwordHash ?? null);
  return user && isRight && !user.disabled ? toUser(user) : null;
}
