import { parseInput } from '@/lib/base/parse-input';
import { currentInstance } from '@/lib/changes/context/instance';
import { errorResponse } from '@/lib/entry/http/error-response';
import { PUBLIC_BODY_MEGABYTES, readJson } from '@/lib/entry/http/read-json';
import { setUp } from '@/lib/features/access/first-run';
import { setUpSchema } from '@/lib/features/access/schema';

/** Creates the first administrator. The token of the set-up link stands in for a sign-in. */
export async function POST(request: Request): Promise<Response> {
  const instance = currentInstance();
  try {
    const body = parseInput(setUpSchema, await readJson(request, PUBLIC_BODY_MEGABYTES));
    return Response.json(await setUp(instance, body), { status: 201 });
  } catch (error) {
    return errorResponse(error, instance.log);
  }
}
