import type { Actor } from '@/lib/access/actor';
import { actorForToken } from '@/lib/access/tokens';
import { WaypostError } from '@/lib/errors';
import type { Instance } from '@/lib/instance/instance';

export async function authenticate(instance: Instance, request: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const actor = token === undefined ? null : await actorForToken(instance, token);
  if (!actor)
    throw new WaypostError('unauthenticated', 'Send a valid API token as "Authorization: Bearer".');
  return actor;
}
