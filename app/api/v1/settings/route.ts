import { z } from 'zod';
import { endpoint } from '@/lib/http/endpoint';
import { settingsFieldsSchema } from '@/lib/rules/settings';
import { updateSettings } from '@/lib/settings/update-settings';

export const GET = endpoint({
  summary: 'Read the settings',
  permission: 'read',
  response: settingsFieldsSchema,
  handle: ({ context }) => context.live.settings,
});

export const PATCH = endpoint({
  summary: 'Change settings',
  permission: 'administer',
  body: settingsFieldsSchema.partial(),
  response: settingsFieldsSchema.extend({ changeId: z.string().nullable() }),
  handle: ({ context, body }) => updateSettings(context, body),
});
