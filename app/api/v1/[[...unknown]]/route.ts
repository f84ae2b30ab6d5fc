import { WaypostError } from '@/lib/errors';
import { errorResponse } from '@/lib/http/error-response';
import { currentInstance } from '@/lib/instance/instance';

export const dynamic = 'force-dynamic';

function unknownRoute(): Response {
  const message = 'There is no such route. /api/v1/openapi.json lists them all.';
  return errorResponse(new WaypostError('not_found', message), currentInstance().log);
}

export {
  unknownRoute as DELETE,
  unknownRoute as GET,
  unknownRoute as PATCH,
  unknownRoute as POST,
  unknownRoute as PUT,
};
