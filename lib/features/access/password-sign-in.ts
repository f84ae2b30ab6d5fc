import type { Instance } from '@/lib/changes/context/instance';
import { limitAttempts, type Attempt } from './password-attempts';
import { verifyPassword } from './passwords';
import type { User } from './schema';
import { toUser } from './user-table';

/** Null for a wrong password, an unknown address and a disabled user alike. */
export async function userForPassword(
  { db }: Instance,
  attempt: Attempt & { password: string },
): Promise<User | null> {
  const email = attempt.email.trim().toLowerCase();
  const user = await db.user.findFirst({ where: { email, disabled: false } });
  const isRight = await limitAttempts(db, { email, ip: attempt.ip }, () =>
    verifyPassword(attempt.password, user?.passwordHash ?? null),
  );
  return user && isRight ? toUser(user) : null;
}
