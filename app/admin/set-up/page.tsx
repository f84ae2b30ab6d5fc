import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Entrance, SetUpAdvice } from '@/components/access/entrance';
import { SetUpForm } from '@/components/access/set-up-form';
import { currentInstance } from '@/lib/changes/context/instance';
import { hasUsers, isSetUpToken } from '@/lib/features/access/first-run';

export const metadata: Metadata = { title: 'Set up' };

export default async function SetUpPage({
  searchParams,
}: {
  searchParams: Promise<{ token?: unknown }>;
}): Promise<ReactNode> {
  const { token } = await searchParams;
  const instance = currentInstance();
  if (await hasUsers(instance)) redirect('/admin/sign-in');
  if (typeof token !== 'string' || !isSetUpToken(instance, token)) {
    return <SetUpAdvice title="This set-up link does not work" />;
  }
  return (
    <Entrance
      title="Welcome to Waypost"
      description="Create the first administrator. You can add other people afterwards."
    >
      <SetUpForm token={token} />
    </Entrance>
  );
}
