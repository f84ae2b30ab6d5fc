import QRCode from 'qrcode';
import { z } from 'zod';
import type { ShortLink } from './schema';

export const qrQuerySchema = z.object({ format: z.enum(['svg', 'png']).default('svg') });
export const QR_TYPES = { svg: 'image/svg+xml', png: 'image/png' };

/** Whole pixels for each square keep the edges sharp; this many give about 1,000 across. */
const PIXELS_PER_MODULE = 28;

export async function qrCodeResponse(
  { url, key }: ShortLink,
  format: keyof typeof QR_TYPES,
): Promise<Response> {
  const body =
    format === 'svg'
      ? await QRCode.toString(url, { type: 'svg' })
      : new Uint8Array(await QRCode.toBuffer(url, { scale: PIXELS_PER_MODULE }));
  const headers = {
    'content-type': QR_TYPES[format],
    'content-disposition': `inline; filename="${key.replace(/[^\w-]/g, '_')}.${format}"`,
  };
  return new Response(body, { headers });
}
