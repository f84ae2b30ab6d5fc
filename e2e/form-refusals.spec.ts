import type { Locator } from '@playwright/test';
import { FormPage, test } from './support/form';
import { expect, expectAccessible } from './support/test';

test.use({ timezoneId: 'Europe/Berlin' });

async function expectRefusal(field: Locator, message: RegExp) {
  await expect(field).toBeFocused();
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(field).toHaveAccessibleDescription(message);
}

test('bad input is refused at its field', async ({ form, page, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open();

  await test.step('nothing', async () => {
    await form.press('Save');
    await expectRefusal(form.source, /Enter the old address/);
    await expect(form.target).toHaveAccessibleDescription(/Enter where visitors should go/);
  });
  await test.step('an invalid expression', async () => {
    await form.choose(/^Regex/);
    await form.fill('^/p/(?!new)', '/q');
    await form.press('Save');
    await expectRefusal(form.source, /look-/i);
  });
  await test.step('an unknown capture, mended in the source', async () => {
    await form.fill('^/p/\\d+$', '/q/$1');
    await form.press('Save');
    await expectRefusal(form.target, /uses \$1/);
    await form.source.fill('^/p/(\\d+)$');
    await expect(form.target).not.toHaveAttribute('aria-invalid');
  });
  await test.step('an end before the start, in another tab', async () => {
    await form.tab('Access').click();
    await page.getByLabel('Starts').fill('2090-02-01T10:00');
    await page.getByLabel('Ends').fill('2090-01-01T10:00');
    await form.tab('Source').click();
    await expect(form.tab('Access')).toHaveAccessibleName(/has an error/);
    await form.press('Save');
    await expectRefusal(page.getByLabel('Ends'), /must come after the start/);
    await expectAccessible(page);
    await form.press('Clear the start');
    await form.press('Clear the end');
  });
  await test.step('half a date', async () => {
    await page.getByLabel('Ends').pressSequentially('12');
    await form.press('Save');
    await expectRefusal(page.getByLabel('Ends'), /both the date and the time/);
    await form.press('Clear the end');
  });
  await test.step('a condition that is folded away', async () => {
    await form.tab('Source').click();
    await form.press('Conditions');
    await form.press('Add a condition');
    await form.tab('Notes').click();
    await form.press('Save');
    await expectRefusal(form.text('Name'), /name of the header/);
    await form.press('Remove condition 1');
  });
  await test.step('a loop, shown before saving', async () => {
    await form.choose(/^Exact/);
    await form.fill('/b', '/a');
    await expect(form.target).toHaveAccessibleDescription(/makes a loop: .*\/a/);
    await form.press('Save');
    await expectRefusal(form.target, /makes a loop/);
  });
  await test.step('a duplicate, shown before saving', async () => {
    await form.fill('/A/', '/c');
    await expect(form.source).toHaveAccessibleDescription(/same source: \/a → \/b/);
    await form.press('Save');
    await expectRefusal(form.source, /same source/);
    await expect(page.getByRole('link', { name: 'Open that redirect' })).toHaveAttribute(
      'href',
      '/admin/redirects/1',
    );
  });
  expect((await server.api('GET', '/redirects')).total).toBe(1);
});

test('a basic editor chooses among their hosts, and is told what they cannot set', async ({
  page,
  server,
}) => {
  const form = new FormPage(page);
  await server.api('POST', '/redirects', {
    source: 'example.org/a',
    target: '/b',
    status: 302,
    priority: 3,
  });
  await form.signInAs(server, {
    role: 'editor',
    hosts: ['example.com', 'example.org'],
    fields: ['host', 'source', 'target'],
  });
  await form.open('1/edit');
  await expect(form.host.getByRole('option')).toHaveText(['example.com', 'example.org']);
  await expect(page.getByRole('radio', { name: /^Pattern/ })).toBeDisabled();
  await expect(form.text('Priority')).toBeDisabled();
  await expect(form.text('Priority')).toHaveAccessibleDescription(/cannot change this/);
  await expectAccessible(page);
  await form.target.fill('/c');
  await form.save();

  await form.open('new?from=1');
  await expect(page.getByText('back at their defaults: Status, Priority')).toBeVisible();
  await form.open();
  await form.fill('/p?id=1', '/q');
  await form.save();
  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { host: 'example.com', source: '/p?id=1', matchQuery: true },
    { host: 'example.org', target: '/c', status: 302, priority: 3 },
  ]);
});
