import { WaypostError } from '@/lib/base/errors';
import type { Instance } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { actorForToken } from '@/lib/features/access/tokens';
import { requireSameOrigin } from './same-origin';
import { actorForCookie } from './session-cookie';

/** Who sent a request: the bearer token if it has one, or else the session cookie. */
export async function authenticate(instance: Instance, request: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const actor = await (token === undefined
    ? actorForCookie(instance, request.headers)
    : actorForToken(instance, token));
  if (!actor) {
    throw new WaypostError(
      'unauthenticated',
      'Sign in, or send a valid API token as "Authorization: Bearer".',
    );
  }
  if (token === undefined) requireSameOrigin(request);
  return actor;
}
