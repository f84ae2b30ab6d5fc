import { createHash } from 'node:crypto';
import type { Instance } from '@/lib/instance/instance';
import type { Actor } from './actor';

/** Tokens are long and random, so a fast hash keeps them as safe as a slow one would. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function actorForToken({ config }: Instance, token: string): Promise<Actor | null> {
  if (config.apiToken === undefined || hashToken(token) !== hashToken(config.apiToken)) return null;
  return {
    id: 'token:environment',
    name: 'API token',
    role: 'administrator',
    hosts: [],
    fields: null,
  };
}
