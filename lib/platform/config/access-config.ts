import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { ROLES, type UserRole } from '@/lib/core/model/actor';
import { emailSchema } from '@/lib/core/model/email-schema';

export const accessVariables = {
  AUTH_SECRET: z.string().min(32, 'Use 32 characters or more.').optional(),
  WAYPOST_ADMIN_EMAIL: emailSchema.optional(),
  WAYPOST_ADMIN_PASSWORD: z.string().optional(),
  WAYPOST_OIDC_ISSUER: z.url({ protocol: /^https?$/, error: "Use the provider's URL." }).optional(),
  WAYPOST_OIDC_CLIENT_ID: z.string().optional(),
  WAYPOST_OIDC_CLIENT_SECRET: z.string().optional(),
  WAYPOST_OIDC_NAME: z.string().default('single sign-on'),
  WAYPOST_OIDC_NEW_USER_ROLE: z.enum(ROLES, `Use one of ${ROLES.join(', ')}.`).optional(),
};

type Variables = z.infer<z.ZodObject<typeof accessVariables>>;

export interface OidcConfig {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** Completes "Sign in with …". */
  name: string;
  /** Without it, only existing users get in. */
  newUserRole: UserRole | undefined;
}

export interface AccessConfig {
  authSecret: string | undefined;
  /** Used only while there is no user. */
  firstAdministrator: { email: string | undefined; password: string | undefined };
  oidc: OidcConfig | undefined;
}

export function toAccessConfig(variables: Variables): AccessConfig {
  return {
    authSecret: variables.AUTH_SECRET,
    firstAdministrator: {
      email: variables.WAYPOST_ADMIN_EMAIL,
      password: variables.WAYPOST_ADMIN_PASSWORD,
    },
    oidc: toOidcConfig(variables),
  };
}

function toOidcConfig({
  WAYPOST_OIDC_ISSUER: issuer,
  WAYPOST_OIDC_CLIENT_ID: clientId,
  WAYPOST_OIDC_CLIENT_SECRET: clientSecret,
  WAYPOST_OIDC_NAME: name,
  WAYPOST_OIDC_NEW_USER_ROLE: newUserRole,
}: Variables): OidcConfig | undefined {
  if (issuer && clientId && clientSecret)
    return { issuer, clientId, clientSecret, name, newUserRole };
  if (!issuer && !clientId && !clientSecret) return undefined;
  throw new WaypostError(
    'invalid',
    'Set all of WAYPOST_OIDC_ISSUER, WAYPOST_OIDC_CLIENT_ID and WAYPOST_OIDC_CLIENT_SECRET, or none.',
  );
}
