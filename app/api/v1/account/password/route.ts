import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { visitorIp } from '@/lib/entry/http/public-address';
import { changePassword } from '@/lib/features/access/account';
import { passwordChangeSchema } from '@/lib/features/access/schema';

export const PUT = endpoint({
  summary: 'Change your own password, and end your other sessions',
  permission: 'read',
  body: passwordChangeSchema,
  status: 204,
  async handle({ context, request, body }) {
    await changePassword(context, body, visitorIp(request));
    return noContent();
  },
});
