import { expect, test } from 'vitest';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { TRIES_PER_ACCOUNT, TRIES_PER_ADDRESS, limitAttempts } from './password-attempts';

const wrong = async (): Promise<boolean> => false;
const right = async (): Promise<boolean> => true;
const EDITOR = { email: 'editor@example.com', ip: '192.0.2.1' };

test("an account's tries are shared by instances and addresses, until the time is up", async () => {
  const context = await openTestInstance();
  const other = await openAnother(context);
  const outcomes = await Promise.allSettled(
    Array.from({ length: 20 }, (_, n) =>
      limitAttempts((n % 2 ? context : other).db, { ...EDITOR, ip: `192.0.2.${n}` }, wrong),
    ),
  );
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(TRIES_PER_ACCOUNT);
  await expect(limitAttempts(context.db, EDITOR, right)).rejects.toThrow('in 15 minutes');

  await context.db.passwordAttempts.updateMany({ data: { expire: new Date() } });
  expect(await limitAttempts(context.db, EDITOR, right)).toBe(true);
});

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1', '192.0.2.2'],
  ['2001:db8::1', '2001:db8:0:0:5:6:7:8', '2001:db8:0:1::1'],
])('%s shares its tries with %s, but not with %s', async (ip, same, another) => {
  const { db } = await openTestInstance();
  for (let n = 0; n < TRIES_PER_ADDRESS; n++)
    await limitAttempts(db, { email: `${n}@example.com`, ip }, wrong);
  await expect(limitAttempts(db, { ...EDITOR, ip: same }, right)).rejects.toMatchObject({
    code: 'rate_limited',
  });
  expect(await limitAttempts(db, { ...EDITOR, ip: another }, right)).toBe(true);
});

test('right passwords use up nothing', async () => {
  const { db } = await openTestInstance();
  for (let n = 0; n <= TRIES_PER_ADDRESS; n++)
    expect(await limitAttempts(db, EDITOR, right)).toBe(true);
});
