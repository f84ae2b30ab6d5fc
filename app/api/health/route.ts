import { currentInstance } from '@/lib/changes/context/instance';

export const dynamic = 'force-dynamic';

/** The server listens only once the rules are loaded, so any answer is a good one. */
export function GET(): Response {
  return Response.json({ status: 'ok', revision: currentInstance().live.revision });
}
