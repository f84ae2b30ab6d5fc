import { WaypostError } from '@/lib/base/errors';
import type { Database } from './database';

/**
 * The adapters report an outage in words meant for users. Prisma wraps that in an error of its own,
 * which keeps the code and ends with the message; this client unwraps it again.
 */
export function withPlainErrors(database: Database): Database {
  const extended = database.$extends({
    query: { $allOperations: ({ args, query }) => query(args).catch(unwrapOutage) },
  });
  // The extension adds nothing to the client's interface.
  return extended as unknown as Database;
}

function unwrapOutage(error: Error & { code?: string }): never {
  if (error.code !== 'unavailable') throw error;
  throw new WaypostError('unavailable', error.message.slice(error.message.lastIndexOf('\n') + 1));
}
