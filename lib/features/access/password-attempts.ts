import { createHash } from 'node:crypto';
import { RateLimiterPrisma, RateLimiterRes } from 'rate-limiter-flexible';
import { WaypostError } from '@/lib/base/errors';
import type { Database, Queries } from '@/lib/platform/db/database';
import { describeWait } from './schema';

const WINDOW_SECONDS = 15 * 60;
export const TRIES_PER_ACCOUNT = 10;
export const TRIES_PER_ADDRESS = 50;

export interface Attempt {
  email: string;
  ip: string | undefined;
}

/**
 * Runs `check` unless this account or this address has had too many wrong passwords. A try is
 * counted beforehand and given back if it was right, so that tries sent at once cannot slip past.
 */
export async function limitAttempts(
  db: Database,
  { email, ip }: Attempt,
  check: () => Promise<boolean>,
): Promise<boolean> {
  await db.passwordAttempts.deleteMany({ where: { expire: { lte: new Date() } } });
  const addresses = limiter(db, TRIES_PER_ADDRESS);
  const addressKey = key('address', network(ip ?? ''));
  await countTry(addresses, addressKey);
  await countTry(limiter(db, TRIES_PER_ACCOUNT), key('account', email));

  if (!(await check())) return false;
  await addresses.reward(addressKey);
  await forgetAttempts(db, email);
  return true;
}

export async function forgetAttempts(queries: Queries, email: string): Promise<void> {
  await queries.passwordAttempts.deleteMany({ where: { key: key('account', email) } });
}

function limiter(db: Database, points: number): RateLimiterPrisma {
  return new RateLimiterPrisma({
    storeClient: db,
    tableName: 'passwordAttempts',
    keyPrefix: '',
    points,
    duration: WINDOW_SECONDS,
    clearExpiredByTimeout: false,
  });
}

async function countTry(tries: RateLimiterPrisma, key: string): Promise<void> {
  try {
    await tries.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    const minutes = Math.max(1, Math.ceil(refusal.msBeforeNext / 60_000));
    throw new WaypostError('rate_limited', describeWait(minutes), { context: { minutes } });
  }
}

/** Hashed, since people do type their password into the e-mail field. */
function key(kind: 'account' | 'address', value: string): string {
  return `${kind}:${createHash('sha256').update(value).digest('base64url')}`;
}

/** One IPv6 subscriber holds a whole /64, so it counts as one address. */
function network(ip: string): string {
  if (ip.includes('.')) return ip.replace(/^::ffff:|:\d+$/gi, '');
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}
