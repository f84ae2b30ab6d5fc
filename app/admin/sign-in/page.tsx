import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Entrance, SetUpAdvice } from '@/components/access/entrance';
import { SignInForm } from '@/components/access/sign-in-form';
import { currentInstance } from '@/lib/changes/context/instance';
import { signedInActor } from '@/lib/entry/http/require-page';
import { hasUsers } from '@/lib/features/access/first-run';
import { safeReturnPath } from '@/lib/features/access/return-path';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  const { next, error, code } = await searchParams;
  const returnPath = safeReturnPath(next);
  if (await signedInActor()) redirect(returnPath);

  const instance = currentInstance();
  if (!(await hasUsers(instance))) return <SetUpAdvice title="Waypost is not set up yet" />;
  return (
    <Entrance title="Sign in" footnote="Forgot your password? An administrator can set a new one.">
      <SignInForm
        returnPath={returnPath}
        providerName={instance.config.access.oidc?.name}
        refusal={error ? { error: String(error), code: String(code) } : undefined}
      />
    </Entrance>
  );
}
