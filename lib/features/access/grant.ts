import { fieldError } from '@/lib/base/errors';
import { canBeLimited } from '@/lib/core/model/actor';
import type { Grant } from './schema';

/** A grant as the tables of users and tokens hold it. */
export interface GrantColumns {
  role: string;
  hosts: string;
  fields: string | null;
}

export function readGrant({ role, hosts, fields }: GrantColumns): Grant {
  return {
    role: role as Grant['role'],
    hosts: JSON.parse(hosts) as Grant['hosts'],
    fields: JSON.parse(fields ?? 'null') as Grant['fields'],
  };
}

/** A new role or new limits over the stored ones. A promotion to administrator lifts the limits. */
export function grantColumns(changes: Partial<Grant>, stored?: GrantColumns): GrantColumns {
  const before = readGrant(stored ?? { role: 'viewer', hosts: '[]', fields: null });
  const { role = before.role, hosts = before.hosts, fields = before.fields } = changes;
  if (canBeLimited(role)) {
    return { role, hosts: JSON.stringify(hosts), fields: fields && JSON.stringify(fields) };
  }
  // Dropping a limit that was asked for would give more than was meant.
  if (changes.hosts?.length || changes.fields) {
    const message = `The role ${role} cannot be limited. Choose editor or viewer.`;
    throw fieldError('invalid', 'role', message);
  }
  return { role, hosts: '[]', fields: null };
}
