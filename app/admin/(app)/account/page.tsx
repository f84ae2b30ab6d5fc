import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountDetails } from '@/components/access/account-details';
import { PasswordForm } from '@/components/access/password-form';
import { Callout } from '@/components/ui/callout';
import { Section } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { requirePage } from '@/lib/entry/http/require-page';
import { getAccount } from '@/lib/features/access/account';

export const metadata: Metadata = { title: 'Your account' };

export default async function AccountPage(): Promise<ReactNode> {
  const user = await getAccount(await requirePage('read'));
  return (
    <>
      <PageHeader title="Your account" />
      <div className="max-w-xl space-y-8">
        <Section title="Details" description="An administrator can change these under Access.">
          <AccountDetails user={user} />
        </Section>
        <Section
          title="Password"
          description={user.hasPassword && 'A new password signs you out on your other devices.'}
        >
          {user.hasPassword ? (
            <PasswordForm email={user.email} />
          ) : (
            <Callout>You use single sign-on, and have no password in Waypost.</Callout>
          )}
        </Section>
      </div>
    </>
  );
}
