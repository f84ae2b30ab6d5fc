import type { Instance } from '@/lib/changes/context/instance';
import { storeBufferedNotFound } from '../store-not-found';

/** As many as arrive between two stores at 10,000 requests a second. */
const REQUESTS_PER_STORE = 20_000;
const JUNK_PER_REAL_REQUEST = 4000;
export const REAL_PATHS = Array.from({ length: 20 }, (_, n) => `/real-${n}`);

/**
 * Asks for so many distinct junk URLs: on made-up hosts, with a made-up referrer, three times over,
 * or plainly. Real URLs join in once the table is full. Gives how often each of those was asked.
 */
export async function floodWithJunk(
  instance: Instance,
  distinct: number,
): Promise<Map<string, number>> {
  const asked = new Map<string, number>();
  const headers = new Headers({ referer: 'https://example.org/' });
  let requests = 0;
  for (let n = 0; n < distinct; n++) {
    const host = n % 10 === 1 ? `junk-${n}.example` : 'example.com';
    const junk = { url: `https://${host}/junk-${n}`, headers: n % 10 === 2 ? headers : undefined };
    for (let times = n % 10 === 3 ? 3 : 1; times > 0; times--) {
      instance.notFound.count(junk, Date.now());
      requests += 1;
      const turn = requests % JUNK_PER_REAL_REQUEST;
      const path = n > 60_000 && turn % 200 === 0 ? REAL_PATHS[turn / 200] : undefined;
      if (path) {
        instance.notFound.count({ url: `https://example.com${path}` }, Date.now());
        asked.set(path, (asked.get(path) ?? 0) + 1);
      }
      if (requests % REQUESTS_PER_STORE === 0) await storeBufferedNotFound(instance);
    }
  }
  await storeBufferedNotFound(instance);
  return asked;
}
