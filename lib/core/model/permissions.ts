import { WaypostError } from '@/lib/base/errors';
import type { Actor, Role } from './actor';

export type Permission = 'read' | 'edit' | 'administer' | 'serve';

const ROLES_WITH: Record<Permission, readonly Role[]> = {
  read: ['administrator', 'editor', 'viewer'],
  edit: ['administrator', 'editor'],
  administer: ['administrator'],
  serve: ['administrator', 'serving'],
};

export function may(actor: Actor, permission: Permission): boolean {
  return ROLES_WITH[permission].includes(actor.role);
}

export function requirePermission(actor: Actor, permission: Permission): void {
  if (may(actor, permission)) return;
  const roles = ROLES_WITH[permission].join(' or ');
  throw new WaypostError('forbidden', `This needs the role ${roles}; yours is ${actor.role}.`);
}

/** `example.com` covers its ports, and `*.example.com` its sub-domains. Only "all hosts" covers `*`. */
export function mayUseHost(actor: Actor, host: string): boolean {
  if (actor.hosts.length === 0) return true;
  const name = host.replace(/:\d+$/, '');
  return actor.hosts.some(
    (allowed) =>
      allowed === host ||
      allowed === name ||
      (allowed.startsWith('*.') && name.endsWith(allowed.slice(1))),
  );
}
