import { z } from 'zod';
import { settingsFieldsSchema } from '@/lib/core/model/settings';
import { endpoint } from '@/lib/entry/http/endpoint';
import { updateSettings } from '@/lib/features/settings/update-settings';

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
