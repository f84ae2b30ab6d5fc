import type { EditableField } from './rule-fields';

export const ROLES = ['administrator', 'editor', 'viewer'] as const;
export type UserRole = (typeof ROLES)[number];
/** A serving token is for a site's middleware or a gateway. */
export const TOKEN_ROLES = [...ROLES, 'serving'] as const;
export type Role = (typeof TOKEN_ROLES)[number];

/** Whoever an operation runs for: a user, an API token, or Waypost itself. */
export interface Actor {
  id: string;
  /** As the history shows it. */
  name: string;
  role: Role;
  /** The hosts whose rules they see and change. Empty for all. */
  hosts: string[];
  /** The fields that they may set. Null for all. */
  fields: EditableField[] | null;
  /** Set for a user who has signed in. */
  sessionId?: string;
}

export const SYSTEM_ACTOR: Actor = {
  id: 'system',
  name: 'Waypost',
  role: 'administrator',
  hosts: [],
  fields: null,
};

export function canBeLimited(role: Role | undefined): boolean {
  return role === 'editor' || role === 'viewer';
}
