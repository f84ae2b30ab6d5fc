import { describe, expect, test } from 'vitest';
import { add, integrityOf } from '@/lib/changes/commit/testing/quick-rules';
import { changeMany } from '@/lib/features/redirects/change-many';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openTestInstance, visit } from '@/lib/testing/test-instance';

describe('duplicates', () => {
  test('are compared as URLs are, and name the other rule', async () => {
    const context = await openTestInstance();
    const { id } = await add(context, '/köp', '/a');
    await expect(add(context, '/K%C3%B6p/', '/b')).rejects.toMatchObject({
      code: 'duplicate',
      details: { ruleId: id, fields: { source: expect.stringContaining('/köp') } },
    });
  });

  test('may exist while disabled, but cannot be enabled', async () => {
    const context = await openTestInstance();
    await add(context, '/a', '/b');
    const { id } = await add(context, '/a', '/c', { enabled: false });
    await expect(changeMany(context, { action: 'enable', ids: [id] })).rejects.toMatchObject({
      code: 'duplicate',
    });
  });

  test('a campaign over a standing rule is only warned of', async () => {
    const context = await openTestInstance();
    const standing = await add(context, '/sale', '/shop');
    const campaign = await add(context, '/sale', '/winter', {
      priority: 1,
      endsAt: '2099-01-01T00:00:00Z',
    });
    expect(campaign.warnings).toEqual([
      { ruleId: standing.id, message: expect.stringContaining('this one wins') },
    ]);
    expect(await integrityOf(context, standing)).toBe('ok');
  });
});

test('the settings refuse a restricted source and a status that is not on offer', async () => {
  const context = await openTestInstance();
  const old = await add(context, '/checkout/old', '/b', { status: 307 });
  await updateSettings(context, { restrictedSources: ['/checkout/*'], statuses: [301] });
  await expect(add(context, '/checkout/pay', '/b')).rejects.toThrow('restricted');
  await expect(add(context, '/a', '/b', { status: 302 })).rejects.toThrow('not on offer');
  expect(visit(context, '/checkout/old')).toBeNull();
  expect((await updateRedirect(context, old.id, { description: 'Still editable' })).version).toBe(
    2,
  );
});
