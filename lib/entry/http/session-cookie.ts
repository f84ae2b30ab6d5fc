import { getToken } from 'next-auth/jwt';
import type { Instance } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { actorForSession } from '@/lib/features/access/sessions';

/** Not next-auth's default, which a site on the same host may be using. */
export const SESSION_COOKIE = 'waypost.session';

export async function actorForCookie(instance: Instance, headers: Headers): Promise<Actor | null> {
  const token = await getToken({
    req: { headers: { cookie: headers.get('cookie') ?? '' } },
    cookieName: SESSION_COOKIE,
    secret: instance.authSecret,
  });
  return typeof token?.sessionId === 'string' ? actorForSession(instance, token.sessionId) : null;
}
