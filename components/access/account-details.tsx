import { Fragment, type ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { User } from '@/lib/features/access/schema';
import { describeFields, describeHosts, roleName } from './grant-wording';

export function AccountDetails({ user }: { user: User }): ReactNode {
  const details = Object.entries({
    Name: user.name,
    'E-mail': user.email,
    Role: roleName(user),
    Hosts: describeHosts(user),
    Fields: user.role === 'editor' && describeFields(user),
  }).filter(([, value]) => value);
  return (
    <Card>
      <dl className="grid grid-cols-[5rem_1fr] gap-2">
        {details.map(([term, value]) => (
          <Fragment key={term}>
            <dt className="text-muted">{term}</dt>
            <dd className="wrap-anywhere">{value}</dd>
          </Fragment>
        ))}
      </dl>
    </Card>
  );
}
