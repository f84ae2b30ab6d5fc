import type { Credentials } from '@/lib/testing/releases/recording';
import { Api, signIn } from './api';

export const ADMINISTRATOR = { email: 'admin@example.com', password: 'the admin password' };
const EDITOR = { email: 'editor@example.com', password: 'the éditor password' };

export interface People extends Pick<Credentials, 'users' | 'tokens' | 'cookie'> {
  admin: Api;
  editor: Api;
}

/** Users and tokens of every role, with sessions and a wrong password. */
export async function fillPeople(origin: string): Promise<People> {
  async function cookieOf(account: typeof EDITOR): Promise<string> {
    const cookie = await signIn(origin, account);
    if (cookie === null) throw new Error(`${account.email} could not sign in.`);
    return cookie;
  }

  const cookie = await cookieOf(ADMINISTRATOR);
  const admin = Api.withCookie(origin, cookie);
  const limits = { hosts: ['shop.example.com'], fields: ['host', 'source', 'target'] };
  await admin.post('/users', { ...EDITOR, name: 'Editor', role: 'editor' });
  await admin.post('/users', { email: 'shop@example.com', role: 'editor', ...limits });
  await admin.post('/users', { email: 'viewer@example.com', role: 'viewer', disabled: true });
  await signIn(origin, { email: 'viewer@example.com', password: 'a wrong password' });

  const tokens: People['tokens'] = [];
  for (const role of ['administrator', 'editor', 'viewer', 'serving']) {
    const grant = { role, ...(role === 'editor' && limits) };
    const { token } = await admin.post('/tokens', { name: `The ${role} token`, ...grant });
    tokens.push({ role, token });
    // So that one has a time of last use.
    if (role === 'viewer') await Api.withToken(origin, token).get('/redirects');
  }
  const editor = Api.withCookie(origin, await cookieOf(EDITOR));
  return { admin, editor, cookie, tokens, users: [ADMINISTRATOR, EDITOR] };
}
