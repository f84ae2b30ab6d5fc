import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Entrance, SetUpAdvice } from '@/components/access/entrance';
import { SignInForm } from '@/components/access/sign-in-form';
import { hasUsers } from '@/lib/access/first-run';
import { safeReturnPath } from '@/lib/access/return-path';
import { signedInActor } from '@/lib/http/require-page';
import { currentInstance } from '@/lib/instance/instance';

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
