import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Remote } from '@/lib/core/runtime/remote';
import { SavedState } from './saved-state';

test('a damaged file of reports does not keep new hits from being saved', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'waypost-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const server = 'http://127.0.0.1';
  async function stopAfterHit(ruleId: string): Promise<void> {
    const remote = new Remote({ server, token: '' });
    remote.hits.count(ruleId, 0, false);
    await new SavedState(remote, folder, server).saveReports();
  }
  await stopAfterHit('1');
  await writeFile(path.join(folder, (await readdir(folder))[0]!), '[{');
  await stopAfterHit('2');

  const restarted = new Remote({ server, token: '' });
  await new SavedState(restarted, folder, server).loadReports();
  expect(restarted.unsent).toMatchObject([{ hits: [{ ruleId: '2', people: 1 }] }]);
});
