import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const NOT_FOR_SCREENS = /^(feed(\/|$)|openapi\.json$|\[\[)/;

test('the route table lists every route file, under its own path', () => {
  const onDisk = readdirSync('app/api/v1', { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'route.ts')
    .map((file) => path.dirname(file).replaceAll(path.sep, '/'))
    .filter((folder) => !NOT_FOR_SCREENS.test(folder))
    .map(
      (folder) =>
        `'/${folder.replace('[id]', '{id}')}': typeof import('@/app/api/v1/${folder}/route');`,
    );
  const listed = readFileSync('components/api/routes.ts', 'utf8').match(/'\/.*/g);
  expect(listed?.sort()).toEqual(onDisk.sort());
});
