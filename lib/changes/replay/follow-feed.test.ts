import { expect, test } from 'vitest';
import { SLICE_SIZE } from '@/lib/base/slices';
import { importFile } from '@/lib/features/import/import-file';
import { changeMany } from '@/lib/features/redirects/change-many';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { catchUp, loadSnapshot } from './follow-feed';

test('a snapshot that is read while another instance writes holds that change whole', async () => {
  const writer = await openTestInstance();
  const rows = Array.from({ length: SLICE_SIZE + 1 }, (_, n) => `/old-${n},/new\n`);
  await importFile(writer, new Blob(rows));
  const reader = await openAnother(writer);

  // The change comes between the scan's first slice and its second.
  let change: Promise<unknown> | undefined;
  const db = reader.db.$extends({
    query: {
      async $queryRaw({ query, args }) {
        const slice = await query(args);
        await (change ??= changeMany(writer, { action: 'disable', filter: {} }));
        return slice;
      },
    },
  }) as typeof reader.db;
  await reader.revisionLock.runExclusive(async () => {
    await loadSnapshot({ ...reader, db });
    expect([visit(reader, '/old-0'), visit(reader, `/old-${SLICE_SIZE}`)]).toEqual([null, null]);
    expect(reader.live.revision).toBe(2);
  });
});

test('history that is pruned while it is being replayed leads to a snapshot, not to a gap', async () => {
  const reader = await openTestInstance({ WAYPOST_POLL_MS: '3600000' });
  const writer = await openAnother(reader);
  await createRedirect(writer, { source: '/a', target: '/new' });
  await createRedirect(writer, { source: '/b', target: '/new' });

  // The history goes once the first change's entries have been read.
  const db = reader.db.$extends({
    query: {
      async $queryRaw({ query, args }) {
        const entries = await query(args);
        await writer.db.change.deleteMany();
        return entries;
      },
    },
  }) as typeof reader.db;
  await catchUp({ ...reader, db });
  expect(reader.live.revision).toBe(2);
  expect(visit(reader, '/b')).toBe('301 https://example.com/new');
});
