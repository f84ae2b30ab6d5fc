import { expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { BASIC_EDITOR_FIELDS } from '@/lib/features/access/schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { testUrl } from '@/lib/features/test-tool/test-url';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { getShortLink, listShortLinks } from './find-short-links';
import { createShortLink, updateShortLink } from './save-short-link';
import { newShortLinkSchema } from './schema';

const OWN = 'https://example.com/';
const target = 'https://example.org/sale';

test('a link keeps its key when disabled, and its address when the path changes', async () => {
  const context = await openTestInstance();
  const sale = await createShortLink(context, { key: 'Sale1', target });
  expect(sale).toMatchObject({ source: '/go/Sale1', host: '*', status: 302, protected: true });
  expect(visit(context, '/go/sale1')).toBeNull();
  const twin = await createShortLink(context, { key: 'sale1', target: '/other' });

  await updateSettings(context, { shortLinkFallback: '/welcome' });
  await updateShortLink(context, twin.id, { enabled: false });
  const taken = { code: 'duplicate' };
  await expect(createShortLink(context, { key: 'sale1', target })).rejects.toMatchObject(taken);
  await expect(updateShortLink(context, sale.id, { key: 'sale1' })).rejects.toMatchObject(taken);

  await updateSettings(context, { shortLinkPath: '/s' });
  const random = await createShortLink(context, { host: 'example.net', target });
  const ordinary = await createRedirect(context, { source: '/gone', target });
  expect(random.source).toMatch(/^\/s\/\w{7}$/);
  expect(visit(context, '/go/Sale1')).toBe(`302 ${target}`);
  for (const path of ['/go/sale1', '/s/nothing']) {
    expect(visit(context, path)).toBe(`302 ${OWN}welcome`);
  }
  expect((await testUrl(context, { url: `${OWN}s/x` }, OWN)).location).toBe(`${OWN}welcome`);
  const { items } = await listShortLinks(context, { page: 1, pageSize: 9 }, OWN);
  expect(items.map(({ url }) => url)).toEqual([
    `https://example.net${random.source}`,
    `${OWN}go/sale1`,
    `${OWN}go/Sale1`,
  ]);
  await expect(getShortLink(context, ordinary.id)).rejects.toMatchObject({ code: 'not_found' });
  for (const bad of [{ shortLinkPath: '/admin' }, { shortLinkFallback: 'javascript:alert(1)' }]) {
    await expect(updateSettings(context, bad)).rejects.toMatchObject({ code: 'invalid' });
  }
});

test('a field-limited editor can make a link and take it back, and gains nothing else', async () => {
  const context = await openTestInstance();
  const editor = actingAs(context, { fields: [...BASIC_EDITOR_FIELDS] });
  const own = await createShortLink(editor, { target });
  expect(own).toMatchObject({ status: 302, protected: true, caseSensitive: true });
  await revertChange(editor, own.changeId!);

  const forbidden = { code: 'forbidden' };
  await expect(createShortLink(editor, { target, status: 301 })).rejects.toMatchObject(forbidden);
  const { id } = await createShortLink(context, { target });
  await expect(deleteRedirect(editor, id)).rejects.toMatchObject(forbidden);
});

test.each(['four', 'a/b/c', 'köpen', 'a b c d', 'abcde?x'])('the key %s is refused', (key) => {
  expect(newShortLinkSchema.safeParse({ key, target }).success).toBe(false);
});
