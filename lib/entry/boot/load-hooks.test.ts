import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pino } from 'pino';
import { expect, test, vi } from 'vitest';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { openTestInstance, temporaryFolder } from '@/lib/testing/test-instance';
import { loadHooks } from './load-hooks';

const load = (folder: string) =>
  loadHooks({ configFile: undefined }, pino({ level: 'silent' }), folder);

async function folderWith(name: string, text: string): Promise<string> {
  const folder = await temporaryFolder();
  await writeFile(path.join(folder, name), text);
  return folder;
}

test('the file is optional, and may be JavaScript', async () => {
  expect(await load(await temporaryFolder())).toEqual({});
  const text = "export default { restrictedSources: () => ['/a'] }";
  const hooks = await load(await folderWith('waypost.config.js', text));
  expect(hooks.restrictedSources?.()).toEqual(['/a']);
});

test.each([
  ['export default {', /Could not load .*waypost\.config\.ts/],
  ['throw new Error("no key")', /waypost\.config\.ts\. no key/],
  ['export const afterRedirect = () => {}', /default export must be an object/],
  ['export default { beforeMach() {} }', /beforeMach: There is no such field/],
  ['export default { beforeMatch: [1] }', /beforeMatch: Write a function/],
])('a broken file is refused with its name and the cause: %s', async (text, message) => {
  await expect(load(await folderWith('waypost.config.ts', text))).rejects.toThrow(message);
});

test('hooks shape automatic redirects and restrict sources, and a failing one has no say', async () => {
  const folder = await folderWith(
    'hooks.ts',
    `const answers: Record<string, unknown> = {
      '/skipped': false,
      '/changed': { status: 307, source: '/elsewhere' },
      '/invalid': { target: 'javascript:alert(1)' },
    };
    export default {
      restrictedSources: () => ['/cart/*'],
      automaticStartsDisabled: ({ redirect }) => redirect.source === '/waiting',
      beforeAutoCreate({ redirect }) {
        if (redirect.source === '/throwing') throw new Error('no');
        return answers[redirect.source];
      },
    };`,
  );
  const context = await openTestInstance({ WAYPOST_CONFIG: path.join(folder, 'hooks.ts') });
  const logged = vi.spyOn(context.log, 'error').mockReturnValue();
  const { add, rules } = await openTestSite({}, context);
  for (const slug of ['skipped', 'changed', 'invalid', 'waiting', 'throwing']) {
    await updatePage(context, (await add(slug)).id, { slug: `${slug}-2` });
  }
  expect((await rules()).map(({ source, status, enabled }) => [source, status, enabled])).toEqual([
    ['/changed', 307, true],
    ['/invalid', 301, true],
    ['/waiting', 301, false],
    ['/throwing', 301, true],
  ]);
  expect(logged).toHaveBeenCalledTimes(2);
  await expect(createRedirect(context, { source: '/cart/pay', target: '/' })).rejects.toThrow(
    /restricted/,
  );
  expect(context.live.settings.restrictedSources).toEqual([]);
});
