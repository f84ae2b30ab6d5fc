import { CredentialsSignin, type NextAuthConfig } from 'next-auth';
import type { Provider } from 'next-auth/providers';
import Credentials from 'next-auth/providers/credentials';
import { isOutage, isWaypostError } from '@/lib/base/errors';
import type { Instance } from '@/lib/changes/context/instance';
import { userForClaims } from '@/lib/features/access/oidc-sign-in';
import { userForPassword } from '@/lib/features/access/password-sign-in';
import { safeReturnPath } from '@/lib/features/access/return-path';
import {
  SESSION_SECONDS,
  actorForSession,
  endSession,
  startSession,
} from '@/lib/features/access/sessions';
import type { OidcConfig } from '@/lib/platform/config/access-config';
import { publicUrl, visitorIp } from './public-address';
import { SESSION_COOKIE } from './session-cookie';

const SIGN_IN = '/admin/sign-in';

export function authConfig(instance: Instance, request: Request): NextAuthConfig {
  const { config, log } = instance;
  const { oidc } = config.access;
  // Behind a proxy that we do not trust, only the browser's Origin tells that TLS is in use.
  const secure = [publicUrl(request), request.headers.get('origin')].some((url) =>
    url?.startsWith('https:'),
  );
  return {
    secret: instance.authSecret,
    trustHost: true,
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    cookies: { sessionToken: { name: SESSION_COOKIE, options: { secure } } },
    // next-auth's own pages are never shown: they lack the admin's security headers.
    pages: { signIn: SIGN_IN, error: SIGN_IN, verifyRequest: SIGN_IN, signOut: '/admin' },
    providers: [
      passwordProvider(instance, visitorIp(request)),
      ...(oidc ? [oidcProvider(oidc)] : []),
    ],
    callbacks: {
      async signIn({ account, profile, user }) {
        if (account?.type === 'credentials') return true;
        const ours = await userForClaims(instance, profile ?? {});
        // next-auth made up an id for this user, and hands the same object on to `jwt`.
        user.id = ours?.id;
        return ours !== null;
      },
      async jwt({ token, user }) {
        if (user?.id) return { sessionId: await startSession(instance, user.id) };
        // Any error would clear the cookie. Keeping it grants nothing: each request is checked.
        const isKept = await actorForSession(instance, String(token.sessionId)).then(
          Boolean,
          isOutage,
        );
        return isKept ? token : null;
      },
      redirect: ({ url, baseUrl }) => baseUrl + safeReturnPath(url),
    },
    events: {
      async signOut(message) {
        if ('token' in message) await endSession(instance, String(message.token?.sessionId));
      },
    },
    logger: {
      error(error) {
        if (error instanceof CredentialsSignin)
          log.info({ ip: visitorIp(request) }, 'A sign-in was refused');
        else log.warn({ cause: causeOf(error) }, `A sign-in failed: ${error.message}`);
      },
    },
  };
}

function passwordProvider(instance: Instance, ip: string | undefined): Provider {
  return Credentials({
    credentials: { email: {}, password: {} },
    async authorize({ email, password }) {
      if (typeof email !== 'string' || typeof password !== 'string') return null;
      try {
        return await userForPassword(instance, { email, password, ip });
      } catch (error) {
        if (isOutage(error)) throw Object.assign(new CredentialsSignin(), { code: 'database' });
        if (!isWaypostError(error) || error.code !== 'rate_limited') throw error;
        const { minutes } = error.details.context as { minutes: number };
        throw Object.assign(new CredentialsSignin(), { code: `wait-${minutes}` });
      }
    },
  });
}

function oidcProvider({ issuer, clientId, clientSecret, name }: OidcConfig): Provider {
  return {
    id: 'oidc',
    type: 'oidc',
    name,
    issuer,
    clientId,
    clientSecret,
    checks: ['pkce', 'state', 'nonce'],
    // Ask the userinfo endpoint: an ID token need not hold the e-mail address.
    idToken: false,
  };
}

/** next-auth wraps the error that names the cause. */
function causeOf({ cause }: Error): string | undefined {
  const inner = (cause as { err?: unknown } | undefined)?.err ?? cause;
  return inner instanceof Error ? inner.message : undefined;
}
