import { expect, test, vi } from 'vitest';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { whenDue } from './when-due';

const job = (now: number) => ({ name: 'test', periodMs: 1000, now });

test('of several instances, one does the work in each period', async () => {
  const first = await openTestInstance();
  const second = await openAnother(first);
  const work = vi.fn(async () => {});
  const askAll = (now: number) =>
    Promise.all([first, second, first].map(({ db }) => whenDue(db, job(now), work)));
  await askAll(5000);
  await askAll(5999);
  expect(work).toHaveBeenCalledTimes(1);
  await askAll(6000);
  expect(work).toHaveBeenCalledTimes(2);
});

test('work that failed is due again', async () => {
  const { db } = await openTestInstance();
  const work = vi.fn().mockRejectedValueOnce(new Error('failed'));
  await expect(whenDue(db, job(5000), work)).rejects.toThrow('failed');
  await whenDue(db, job(5001), work);
  expect(work).toHaveBeenCalledTimes(2);
});
