import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { actingAs, openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { prepareFirstRun, setUp } from './first-run';
import { newUserSchema, type User } from './schema';
import { actorForSession, startSession } from './sessions';
import { actorForToken, createToken } from './tokens';
import { createUser, deleteUser, listUsers, updateUser } from './users';

const PASSWORD = 'a long password';

function addAdministrator(context: Context, name: string): Promise<User> {
  return createUser(context, { email: `${name}@example.com`, role: 'administrator' });
}

test('of three administrators taken away at once, on two instances, one stays', async () => {
  const context = await openTestInstance();
  const other = await openAnother(context);
  const first = await addAdministrator(context, 'first');
  const second = await addAdministrator(context, 'second');
  const third = await addAdministrator(context, 'third');
  const outcomes = await Promise.allSettled([
    deleteUser(context, first.id),
    updateUser(other, second.id, { disabled: true }),
    updateUser(context, third.id, { role: 'editor' }),
  ]);
  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'conflict' } },
  ]);
  expect(await context.db.user.count({ where: { role: 'administrator', disabled: false } })).toBe(
    1,
  );
});

test('an administrator has no limits', async () => {
  const context = await openTestInstance();
  const { id } = await createUser(context, {
    email: 'editor@example.com',
    role: 'editor',
    hosts: ['example.com'],
    fields: ['target'],
  });
  expect(await updateUser(context, id, { name: 'Shop' })).toMatchObject({
    hosts: ['example.com'],
    fields: ['target'],
  });
  expect(await updateUser(context, id, { role: 'administrator' })).toMatchObject({
    hosts: [],
    fields: null,
  });
  await expect(updateUser(context, id, { hosts: ['example.com'] })).rejects.toThrow(
    'cannot be limited',
  );
});

test.each(['*', '', 'not a host'])('%j is refused as a host limit', (host) => {
  const { error } = newUserSchema.safeParse({
    email: 'editor@example.com',
    role: 'editor',
    hosts: [host],
  });
  expect(error?.issues).toMatchObject([{ path: ['hosts'] }]);
});

test('a session does not outlive a disabling, a removal or its time', async () => {
  const context = await openTestInstance();
  const { id } = await createUser(context, { email: 'editor@example.com', role: 'editor' });
  for (const end of [
    () => context.db.session.updateMany({ data: { expiresAt: new Date().toISOString() } }),
    () =>
      updateUser(context, id, { disabled: true }).then(() =>
        updateUser(context, id, { disabled: false }),
      ),
    () => deleteUser(context, id),
  ]) {
    const session = await startSession(context, id);
    expect(await actorForSession(context, session)).toMatchObject({ id, role: 'editor' });
    await end();
    expect(await actorForSession(context, session)).toBeNull();
  }
});

test('passwords and tokens are stored only as hashes', async () => {
  const context = await openTestInstance();
  await createUser(context, { email: 'editor@example.com', role: 'editor', password: PASSWORD });
  const { token } = await createToken(context, {
    name: 'Shop',
    role: 'editor',
    hosts: ['example.com'],
  });
  const stored = JSON.stringify([
    await context.db.user.findMany(),
    await context.db.apiToken.findMany(),
  ]);
  expect(stored).not.toContain(PASSWORD);
  expect(stored).not.toContain(token);
  expect(await actorForToken(context, token)).toMatchObject({
    role: 'editor',
    hosts: ['example.com'],
  });
  await expect(listUsers(actingAs(context, {}))).rejects.toMatchObject({ code: 'forbidden' });
});

test('a set-up link used twice at once makes one administrator', async () => {
  const context = await openTestInstance();
  const token = (await prepareFirstRun(context)) ?? '';
  const account = { email: 'admin@example.com', password: PASSWORD };
  await expect(setUp(context, { ...account, token: '' })).rejects.toThrow('no longer works');
  await Promise.allSettled([
    setUp(context, { ...account, token }),
    setUp(context, { ...account, email: 'second@example.com', token }),
  ]);
  expect((await listUsers(context)).total).toBe(1);
});

test("the administrator's variables count only while there is no user", async () => {
  const context = await openTestInstance({ WAYPOST_ADMIN_EMAIL: 'admin@example.com' });
  await expect(prepareFirstRun(context)).rejects.toThrow('WAYPOST_ADMIN_PASSWORD');
  await addAdministrator(context, 'first');
  expect(await prepareFirstRun(context)).toBeNull();
});
