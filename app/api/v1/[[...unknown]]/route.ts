import { WaypostError } from '@/lib/base/errors';
import { currentInstance } from '@/lib/changes/context/instance';
import { errorResponse } from '@/lib/entry/http/error-response';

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
