import { signIn } from 'next-auth/react';
import { describeWait } from '@/lib/features/access/schema';

/** As next-auth reports it. */
export interface Refusal {
  error?: string;
  code?: string;
}

export interface Credentials {
  email: string;
  password: string;
}

export function describeRefusal({ error, code = '' }: Refusal): string {
  const minutes = /^wait-(\d{1,2})$/.exec(code)?.[1];
  if (minutes) return describeWait(Number(minutes));
  if (code === 'database') {
    return 'The database is locked, full or away, so nobody can sign in just now. Try again in a moment.';
  }
  if (error === 'CredentialsSignin') return 'The e-mail address or the password is wrong.';
  if (error === 'AccessDenied') {
    return 'That account has no access to Waypost. Ask an administrator to add its e-mail address, which your provider must have verified.';
  }
  if (error === 'MissingCSRF') return 'Signing in needs cookies. Allow them, then try again.';
  return "Signing in did not work. Try again; if it still fails, the server's log names the cause.";
}

/** Goes on to `returnPath`, or throws an error that is worded for the user. */
export async function signInWithPassword(
  { email, password }: Credentials,
  returnPath: string,
): Promise<void> {
  const answer = await signIn('credentials', {
    email,
    password,
    redirect: false,
    redirectTo: '/admin',
  });
  if (!answer?.ok || answer.error) throw new Error(describeRefusal(answer ?? {}));
  // A full load, so that nothing cached for the signed-out browser is used.
  window.location.assign(returnPath);
}
