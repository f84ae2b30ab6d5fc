import { test } from './support/form';
import { expect, expectAccessible } from './support/test';

test.use({ timezoneId: 'Europe/Berlin' });

test('opening and saving alters nothing, not even seconds in an hour that comes twice', async ({
  form,
  page,
  server,
}) => {
  const startsAt = '2030-10-27T01:30:45.123Z';
  await server.api('POST', '/redirects', {
    source: '/a',
    target: '/b',
    startsAt,
    description: 'One\r\nTwo',
  });
  await form.open('1/edit');
  await form.tab('Access').click();
  await expect(page.getByLabel('Starts')).toHaveValue('2030-10-27T02:30');
  await expect(page.getByLabel('Starts')).toHaveAccessibleDescription(/Europe\/Berlin/);
  await page.getByLabel('Starts').press('Tab');
  await form.tab('Notes').click();
  await form.text('Description').focus();
  await form.save();
  await expect(page.getByText('Nothing was changed')).toBeVisible();
  expect(await server.api('GET', '/redirects/1')).toMatchObject({ startsAt, version: 1 });
});

test('the second of two editors is told what changed, and both keep their work', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open('1/edit');
  await form.target.fill('/mine');
  await form.tab('Notes').click();
  await form.text('Description').fill('My note');
  const { updatedBy } = await server.api('PATCH', '/redirects/1', {
    target: '/theirs',
    status: 302,
    description: 'Their note',
  });
  await form.press('Save');

  const notice = page.getByRole('status').filter({ hasText: 'Not saved yet' });
  await expect(notice).toBeFocused();
  await expect(notice).toContainText(`${updatedBy} changed this redirect`);
  await expect(notice.getByRole('listitem')).toHaveText([
    /Target.*\/b.*\/theirs.*Yours replaces it/,
    /Their note/,
    /Status.*301.*302.*Theirs stays/,
  ]);
  await expect(form.target).toHaveValue('/mine');
  await expectAccessible(page);
  await form.press('Use theirs for Description');
  await form.save();
  expect(await server.api('GET', '/redirects/1')).toMatchObject({
    target: '/mine',
    status: 302,
    description: 'Their note',
  });
});

test('a redirect that was deleted meanwhile can be saved as new', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b', status: 302 });
  await form.open('1/edit');
  await form.target.fill('/mine');
  await server.api('DELETE', '/redirects/1');
  await form.press('Save');
  await expect(page.getByText('deleted while you were editing')).toBeVisible();
  await form.save('Save as new');
  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { source: '/a', target: '/mine', status: 302 },
  ]);
});

test('leaving a changed form asks first', async ({ form, page }) => {
  await form.open();
  await form.source.fill('/typed');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Cancel' }).click();
  await asked;
  await expect(form.source).toHaveValue('/typed');
  await form.source.clear();
  await page.getByRole('link', { name: 'Cancel' }).click();
  await expect(page).toHaveURL('/admin/redirects');
});
