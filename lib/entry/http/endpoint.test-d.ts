// Never run: `npm run typecheck` fails if a line marked as an error compiles.
import type { Logger } from 'pino';
import { z } from 'zod';
import { endpoint, noContent } from './endpoint';
import { PROGRESS_TYPE, progressResponse } from './progress-response';

declare const log: Logger;

const route = { summary: 'Count', permission: 'read' } as const;
const response = z.object({ total: z.int() });

endpoint({ ...route, response, handle: async () => ({ total: 1 }) });
// @ts-expect-error: a field is missing
endpoint({ ...route, response, handle: async () => ({ count: 1 }) });
// @ts-expect-error: no response is declared
endpoint({ ...route, handle: () => ({ total: 1 }) });
// @ts-expect-error: a Response would escape the check
endpoint({ ...route, response, handle: () => Response.json({ count: 1 }) });

endpoint({ ...route, status: 204, handle: () => noContent() });
// @ts-expect-error: the status 204 is not declared
endpoint({ ...route, response, handle: () => noContent() });

endpoint({
  ...route,
  response,
  responseTypes: [PROGRESS_TYPE],
  // @ts-expect-error: the progress ends in another result
  handle: () => progressResponse(log, async () => ({ count: 1 })),
});
