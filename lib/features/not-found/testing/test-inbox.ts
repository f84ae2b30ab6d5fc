import type { Context } from '@/lib/changes/context/instance';
import { splitOrigin } from '@/lib/core/engine';
import { notFoundQuerySchema, type NotFoundList } from '../inbox-schema';
import { listNotFound } from '../list-not-found';
import { storeNotFound } from '../store-not-found';

/** Records 404s, the first with the most hits. A path is asked of example.com. */
export function miss({ db }: Context, ...addresses: string[]): Promise<void> {
  const sums = addresses.map((address, index) => {
    const [origin, path] = splitOrigin(address);
    const host = origin.replace('https://', '') || 'example.com';
    return { host, path, hits: addresses.length - index, lastSeenAt: Date.now(), referrer: null };
  });
  return db.$transaction((transaction) => storeNotFound(transaction, sums));
}

export function inbox(context: Context, query: object = {}): Promise<NotFoundList> {
  return listNotFound(context, notFoundQuerySchema.parse(query));
}

export async function pathsIn(context: Context, query: object = {}): Promise<string[]> {
  return (await inbox(context, query)).items.map(({ path }) => path);
}
