import { expect, test } from 'vitest';
import { SLICE_SIZE } from '@/lib/db/bulk';
import { importFile } from '@/lib/import/import-file';
import { changeMany } from '@/lib/redirects/change-many';
import { openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { loadSnapshot } from './follow-feed';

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
