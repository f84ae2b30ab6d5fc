import { randomUUID } from 'node:crypto';
import type { User as UserRow } from '@/lib/platform/db/generated/client';
import { grantColumns, readGrant } from './grant';
import { hashPassword } from './passwords';
import type { NewUser, User } from './schema';

export type { UserRow };

export function toUser(row: UserRow): User {
  const { id, email, name, disabled, createdAt, lastSignInAt } = row;
  const hasPassword = row.passwordHash !== null;
  const grant = { ...readGrant(row), role: row.role as User['role'] };
  return { id, email, name, ...grant, disabled, hasPassword, createdAt, lastSignInAt };
}

export async function newUserRow(user: NewUser): Promise<UserRow> {
  return {
    id: randomUUID(),
    email: user.email,
    name: user.name ?? '',
    ...grantColumns(user),
    passwordHash: user.password === undefined ? null : await hashPassword(user.password),
    disabled: user.disabled ?? false,
    createdAt: new Date().toISOString(),
    lastSignInAt: null,
  };
}
