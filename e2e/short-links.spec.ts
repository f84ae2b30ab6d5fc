import { readFileSync } from 'node:fs';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, expectAccessible, test } from './support/test';

function decodeQr(bytes: Buffer): string | undefined {
  const { data, width, height } = PNG.sync.read(bytes);
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

test('a short link is made, shared, retargeted, disabled and deleted', async ({
  admin,
  server,
  startGateway,
}) => {
  const url = `${server.url}/go/Summer-24`;
  const dialog = admin.getByRole('dialog');
  const locationOf = async (path: string) => (await server.visit(path)).location;
  async function choose(action: string): Promise<void> {
    await admin.getByRole('button', { name: 'Actions for /go/Summer-24' }).click();
    await admin.getByRole('menuitem', { name: action }).click();
  }
  await admin.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await admin.goto('/admin/short-links');
  await expect(admin.getByText('No short links yet')).toBeVisible();
  await admin.getByRole('button', { name: 'New short link' }).click();
  await dialog.getByLabel('Target').fill('example.org/sale');
  await dialog.getByLabel('Key').fill('abc');
  await dialog.getByRole('button', { name: 'Create link' }).click();
  await expect(dialog.getByText('Use five characters or more.')).toBeVisible();
  await dialog.getByLabel('Key').fill('Summer-24');
  await dialog.getByRole('button', { name: 'Create link' }).click();

  const drawing = dialog.getByRole('img', { name: `QR code of ${url}` });
  await expect.poll(async () => decodeQr(await drawing.screenshot())).toBe(url);
  const download = admin.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download PNG' }).click();
  expect(decodeQr(readFileSync(await (await download).path()))).toBe(url);
  await dialog.getByRole('button', { name: 'Copy the link' }).click();
  expect(await admin.evaluate(() => navigator.clipboard.readText())).toBe(url);
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Done' }).click();
  expect(await server.visit('/go/Summer-24')).toMatchObject({
    status: 302,
    location: 'https://example.org/sale',
  });
  expect((await server.visit('/go/summer-24')).status).toBe(404);

  await choose('Edit');
  await dialog.getByLabel('Target').fill('https://example.org/autumn');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => locationOf('/go/Summer-24')).toBe('https://example.org/autumn');

  await admin.goto('/admin/settings');
  await admin.getByLabel('Short link path', { exact: true }).fill('/s');
  await admin.getByLabel('Unknown short links lead to').fill('https://example.org/');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('Settings saved')).toBeVisible();
  const gateway = await startGateway();
  expect((await gateway.visit('/go/Summer-24')).location).toBe('https://example.org/autumn');
  expect((await gateway.visit('/s/unknown')).location).toBe('https://example.org/');

  await admin.goto('/admin/short-links');
  await choose('Disable');
  await expect.poll(() => locationOf('/go/Summer-24')).toBe('https://example.org/');
  await expectAccessible(admin);
  await choose('Delete');
  await dialog.getByRole('button', { name: 'Delete short link' }).click();
  await expect(admin.getByText('No short links yet')).toBeVisible();
});
