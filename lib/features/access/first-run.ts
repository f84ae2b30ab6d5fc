import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import type { Instance } from '@/lib/changes/context/instance';
import { emailSchema } from '@/lib/core/model/email-schema';
import { passwordSchema, type SetUp, type User } from './schema';
import { hashToken } from './tokens';
import { newUserRow, toUser } from './user-table';

const variablesSchema = z
  .object({
    WAYPOST_ADMIN_EMAIL: emailSchema,
    WAYPOST_ADMIN_PASSWORD: passwordSchema,
  })
  .transform((given) => ({
    email: given.WAYPOST_ADMIN_EMAIL,
    password: given.WAYPOST_ADMIN_PASSWORD,
  }));

export async function hasUsers({ db }: Instance): Promise<boolean> {
  return (await db.user.count()) > 0;
}

/**
 * While there is no user, creates the administrator that the environment names, or else gives the
 * token for a set-up link.
 */
export async function prepareFirstRun(instance: Instance): Promise<string | null> {
  if (await hasUsers(instance)) return null;
  const { email, password } = instance.config.access.firstAdministrator;
  if (email === undefined && password === undefined) {
    const token = randomBytes(24).toString('base64url');
    instance.setUpTokenHash = hashToken(token);
    return token;
  }
  const variables = { WAYPOST_ADMIN_EMAIL: email, WAYPOST_ADMIN_PASSWORD: password };
  await createFirstAdministrator(instance, parseInput(variablesSchema, variables));
  return null;
}

export function isSetUpToken({ setUpTokenHash }: Instance, token: string): boolean {
  return hashToken(token) === setUpTokenHash;
}

export async function setUp(instance: Instance, { token, ...account }: SetUp): Promise<User> {
  const user = isSetUpToken(instance, token) && (await createFirstAdministrator(instance, account));
  if (user) return user;
  throw new WaypostError(
    'forbidden',
    'This set-up link no longer works. Sign in, or use the link that Waypost printed at its last start.',
  );
}

/** Null if there is a user by now. */
async function createFirstAdministrator(
  { db }: Instance,
  account: Omit<SetUp, 'token'>,
): Promise<User | null> {
  const data = await newUserRow({ ...account, role: 'administrator' });
  return db.$transaction(async ({ user }) =>
    (await user.count()) > 0 ? null : toUser(await user.create({ data })),
  );
}
