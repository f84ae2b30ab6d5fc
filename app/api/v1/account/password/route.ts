import { changePassword } from '@/lib/access/account';
import { passwordChangeSchema } from '@/lib/access/schema';
import { endpoint, noContent } from '@/lib/http/endpoint';
import { visitorIp } from '@/lib/http/public-address';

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
