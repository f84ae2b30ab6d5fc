import type { NextAuthConfig } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { userForPassword } from '@/lib/access/password-sign-in';
import { SESSION_SECONDS, actorForSession, endSession, startSession } from '@/lib/access/sessions';
import type { Instance } from '@/lib/instance/instance';
import { publicUrl, visitorIp } from './public-address';
import { SESSION_COOKIE } from './session-cookie';

export function authConfig(instance: Instance, request: Request): NextAuthConfig {
  // Behind a proxy that we do not trust, only the browser's Origin tells that TLS is in use.
  const secure = [publicUrl(request), request.headers.get('origin')].some((url) =>
    url?.startsWith('https:'),
  );
  return {
    secret: instance.authSecret,
    trustHost: true,
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    cookies: { sessionToken: { name: SESSION_COOKIE, options: { secure } } },
    pages: { signIn: '/admin/sign-in', error: '/admin/sign-in' },
    providers: [
      Credentials({
        credentials: { email: {}, password: {} },
        authorize: ({ email, password }) =>
          typeof email === 'string' && typeof password === 'string'
            ? userForPassword(instance, { email, password, ip: visitorIp(request) })
            : null,
      }),
    ],
    callbacks: {
      async jwt({ token, user }) {
        if (user?.id) return { sessionId: await startSession(instance, user.id) };
        return (await actorForSession(instance, String(token.sessionId))) && token;
      },
    },
    events: {
      async signOut(message) {
        if ('token' in message) await endSession(instance, String(message.token?.sessionId));
      },
    },
  };
}
