// Shared by the API and the forms, so it must run in the browser too.
import { z } from 'zod';
import { ROLES, TOKEN_ROLES } from '@/lib/core/model/actor';
import { emailSchema } from '@/lib/core/model/email-schema';
import { EDITABLE_FIELDS, type EditableField } from '@/lib/core/model/rule-fields';
import { tidyHost } from '@/lib/core/model/tidy';

export const MIN_PASSWORD_LENGTH = 10;
const MAX_PASSWORD_LENGTH = 500;

export const BASIC_EDITOR_FIELDS: readonly EditableField[] = ['host', 'source', 'target'];

export const passwordSchema = z
  .string('Enter a password.')
  .min(MIN_PASSWORD_LENGTH, `Use ${MIN_PASSWORD_LENGTH} characters or more.`)
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`);

export const nameSchema = z
  .string('Enter a name.')
  .trim()
  .max(100, 'Use at most 100 characters.')
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Remove the line break, tab or other control character.');

const hostsSchema = z
  .array(z.string().max(300))
  .max(100, 'Name at most 100 hosts.')
  .transform((hosts, context) => {
    const tidied = hosts.map((given) => {
      const host = tidyHost(given);
      if (host.problem === undefined && host.value !== '*') return host.value;
      const advice = host.problem ?? 'To allow every host, leave the list empty.';
      context.addIssue({ code: 'custom', message: `"${given}": ${advice}` });
      return given;
    });
    return [...new Set(tidied)];
  });

/** What a user or a token may do. */
const grantInput = {
  role: z.enum(ROLES, `Choose one of ${ROLES.join(', ')}.`),
  hosts: hostsSchema.optional().describe('The hosts that they work on. Empty for all.'),
  fields: z
    .array(z.enum(EDITABLE_FIELDS))
    .min(1, 'Choose at least one field, or make this a viewer.')
    .nullable()
    .optional()
    .describe('The fields of a redirect that they may set. Null for all.'),
};

const grantSchema = z.object({
  role: z.enum(TOKEN_ROLES),
  hosts: z.array(z.string()),
  fields: z.array(z.enum(EDITABLE_FIELDS)).nullable(),
});
export type Grant = z.infer<typeof grantSchema>;

export const newUserSchema = z.strictObject({
  email: emailSchema,
  name: nameSchema.optional(),
  password: passwordSchema.optional().describe('Without one, only single sign-on lets them in.'),
  disabled: z.boolean().optional(),
  ...grantInput,
});
export type NewUser = z.infer<typeof newUserSchema>;

export const userChangesSchema = newUserSchema.partial();
export type UserChanges = z.infer<typeof userChangesSchema>;

export const userSchema = grantSchema.extend({
  role: z.enum(ROLES),
  id: z.string(),
  email: z.string(),
  name: z.string(),
  disabled: z.boolean(),
  hasPassword: z.boolean(),
  createdAt: z.iso.datetime(),
  lastSignInAt: z.iso.datetime().nullable(),
});
export type User = z.infer<typeof userSchema>;

export const newTokenSchema = z.strictObject({
  name: nameSchema.min(1, 'Name it after what will use it, such as "Deploy script".'),
  ...grantInput,
  role: z.enum(TOKEN_ROLES, `Choose one of ${TOKEN_ROLES.join(', ')}.`),
});
export type NewToken = z.infer<typeof newTokenSchema>;

export const tokenChangesSchema = newTokenSchema.partial();
export type TokenChanges = z.infer<typeof tokenChangesSchema>;

export const tokenSchema = grantSchema.extend({
  id: z.string(),
  name: z.string(),
  createdAt: z.iso.datetime(),
  createdBy: z.string(),
  lastUsedAt: z.iso.datetime().nullable(),
});
export type Token = z.infer<typeof tokenSchema>;

export const createdTokenSchema = tokenSchema.extend({
  token: z.string().describe('The secret. It is given only this once.'),
});
export type CreatedToken = z.infer<typeof createdTokenSchema>;

export const passwordChangeSchema = z.strictObject({
  currentPassword: z.string().min(1, 'Enter your current password.').max(MAX_PASSWORD_LENGTH),
  newPassword: passwordSchema,
});
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const setUpSchema = z.strictObject({
  token: z.string(),
  email: emailSchema,
  name: nameSchema.optional(),
  password: passwordSchema,
});
export type SetUp = z.infer<typeof setUpSchema>;

/** For the API and for the sign-in screen, to which next-auth passes only a short code. */
export function describeWait(minutes: number): string {
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  return `Too many wrong passwords. Try again in ${wait}, or ask an administrator for a new password.`;
}
