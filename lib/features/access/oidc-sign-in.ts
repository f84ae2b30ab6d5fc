import type { Instance } from '@/lib/changes/context/instance';
import { emailSchema } from '@/lib/core/model/email-schema';
import { hasUsers } from './first-run';
import { nameSchema, type User } from './schema';
import { newUserRow, toUser } from './user-table';

/** What an OpenID Connect provider says of someone. */
export interface Claims {
  email?: unknown;
  email_verified?: unknown;
  name?: unknown;
}

/** The user whom the provider vouches for. Only the log says why there is none. */
export async function userForClaims(instance: Instance, claims: Claims): Promise<User | null> {
  const { config, db, log } = instance;
  const email = emailSchema.safeParse(claims.email).data;
  const refuse = (reason: string): null => {
    log.warn({ email }, `Single sign-on refused: ${reason}`);
    return null;
  };
  // Amazon Cognito sends the flag as text.
  const isVerified = claims.email_verified === true || claims.email_verified === 'true';
  if (!email || !isVerified) return refuse('the provider gave no verified e-mail address');

  const known = await db.user.findUnique({ where: { email } });
  if (known) return known.disabled ? refuse('the user is disabled') : toUser(known);

  const role = config.access.oidc?.newUserRole;
  if (!role) return refuse('there is no such user');
  // A first user would end the set-up link, and might leave nobody to administer.
  if (!(await hasUsers(instance))) return refuse('Waypost is not set up yet');
  const create = await newUserRow({ email, name: nameSchema.safeParse(claims.name).data, role });
  return toUser(await db.user.upsert({ where: { email }, create, update: {} }));
}
