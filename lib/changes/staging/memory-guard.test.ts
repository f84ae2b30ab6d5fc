import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { commitChange } from '@/lib/changes/commit/commit-change';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { openTestInstance } from '@/lib/testing/test-instance';

// Only the guard reads this, and any process holds more.
vi.hoisted(() => process.execArgv.push('--max-old-space-size=8'));

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

test('on a full heap a large change is refused whole, and an ordinary one is not', async () => {
  const context = await openTestInstance();
  const large = commitChange(context, {
    kind: 'bulk',
    async plan(change) {
      collectGarbage();
      await sleep(50);
      const schema = ruleSchema(change.graph.settings);
      for (let row = 0; row < 5010; row++) {
        const draft = schema.parse({ source: `/old/${row}`, target: '/new' });
        try {
          change.create(draft, { creationType: 'imported' });
        } catch {
          // As a plan does that goes on after a bad row.
        }
      }
    },
    describe: () => 'Added many redirects',
  });

  await expect(large).rejects.toThrow("too much at once for the server's 8 MB");
  expect([await context.db.redirect.count(), context.live.size]).toEqual([0, 0]);
  expect(await createRedirect(context, { source: '/a', target: '/b' })).toMatchObject({ id: '1' });
});
