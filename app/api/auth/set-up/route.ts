import { setUp } from '@/lib/access/first-run';
import { setUpSchema } from '@/lib/access/schema';
import { errorResponse } from '@/lib/http/error-response';
import { PUBLIC_BODY_MEGABYTES, readJson } from '@/lib/http/read-json';
import { currentInstance } from '@/lib/instance/instance';
import { parseInput } from '@/lib/parse-input';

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
