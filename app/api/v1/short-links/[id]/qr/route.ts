import { endpoint } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { asShortLink, getShortLink } from '@/lib/features/short-links/find-short-links';
import { QR_TYPES, qrCodeResponse, qrQuerySchema } from '@/lib/features/short-links/qr-code';

export const GET = endpoint({
  summary: 'Draw the QR code of a short link',
  permission: 'read',
  query: qrQuerySchema,
  responseTypes: Object.values(QR_TYPES),
  async handle({ context, id, query, request }) {
    const link = asShortLink(context, await getShortLink(context, id), publicUrl(request));
    return qrCodeResponse(link, query.format);
  },
});
