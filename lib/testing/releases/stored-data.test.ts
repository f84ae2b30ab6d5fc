import { NextRequest } from 'next/server';
import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { IP_HEADER } from '@/lib/entry/http/public-address';
import { ON_POSTGRES } from '@/lib/testing/test-database';
import { openTestInstance } from '@/lib/testing/test-instance';
import { proxy } from '@/proxy';
import { api } from './call-api';
import { SOURCES, emptyLocation, openRelease } from './open-release';
import { readContents } from './read-contents';
import { RELEASES, installData, readFixture } from './releases';
import { DEFAULT_IP, readAnswer } from './visitors';

/** Sentences that are composed at each read, and that a later version may word differently. */
const WORDING = ['label', 'reason', 'obstacle'];

function layoutOf({ db }: Context) {
  return ON_POSTGRES
    ? db.$queryRaw`
        SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default, collation_name) AS line
        FROM information_schema.columns WHERE table_schema = 'public'
        UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1`
    : db.$queryRaw`SELECT name, sql FROM sqlite_schema ORDER BY name`;
}

describe.each(RELEASES)('release $version', (release) => {
  describe.each(SOURCES)('its %s', (source) => {
    test('opens with every row and value, in the tables of a new installation', async () => {
      const original = await emptyLocation({ sqlite: true });
      installData(release, original);
      const written = await readContents(original);

      const context = await openRelease(release, source);
      const opened = await readContents(context.config);
      // A restore starts a new epoch, and the dump is of a restored database.
      if (source === 'backup' || ON_POSTGRES) delete written.State![0]!.epoch;
      for (const [table, rows] of Object.entries(written)) {
        expect(rows.length, table).toBeGreaterThan(0);
        expect(opened[table], table).toHaveLength(rows.length);
        for (const row of rows) {
          expect(opened[table], table).toContainEqual(expect.objectContaining(row));
        }
      }
      expect(await layoutOf(context)).toEqual(await layoutOf(await openTestInstance()));
    });

    test('gives the answers that the release gave, to the API and to visitors', async () => {
      await openRelease(release, source);
      const reads = JSON.parse(readFixture(release, 'reads').toString(), (key, value) =>
        WORDING.includes(key) && typeof value === 'string' ? expect.any(String) : value,
      );
      for (const [route, recorded] of Object.entries<object>(reads)) {
        expect.soft(await api('GET', route), route).toMatchObject(recorded);
      }

      for (const { answer, ...visitor } of release.visits) {
        const { url, method, ip = DEFAULT_IP } = visitor;
        const headers = { ...visitor.headers, [IP_HEADER]: ip };
        const response = await proxy(new NextRequest(url, { method, headers }));
        expect.soft(await readAnswer(response, visitor), url).toEqual(answer);
      }
    });
  });
});
