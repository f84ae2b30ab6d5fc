import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '@/lib/testing/seeded-random';
import type { TestGateway } from '../support/gateway';
import type { WaypostProcess } from '../support/process';
import type { TestServer } from '../support/server';
import { expectAgreement } from './support/agreement';
import { residentMegabytes } from './support/process-status';
import { expect, numberedRows, test } from './support/test';

const EDITED = 20;
const IMPORTED = 10_000;
const VISITORS = 8;
/** A slow machine goes on past the minute, since a leak shows only in enough requests. */
const WARM_UP = { seconds: 0, visits: 4000 };
const MEASURED = { seconds: 60, visits: 20_000 };
/** Keeping 800 bytes of each visit would break the first. The second is for SQLite's own memory. */
const MAX_HEAP_GROWTH_MB = 15;
const MAX_RESIDENT_GROWTH_MB = 250;

const WATCHED = {
  NODE_OPTIONS: `--max-old-space-size=256 --expose-gc --import=${new URL('support/report-heap.mjs', import.meta.url)}`,
};

/** A target names its version, which lies between the one acknowledged and the one sent. */
interface Versions {
  sent: number;
  acknowledged: number;
}

/** Visitors, an editor and an importer at once, with what each of them may rely on. */
class Load {
  readonly hits = new Map<string, number>();
  readonly wrong: string[] = [];
  readonly edited: Versions[] = Array.from({ length: EDITED }, () => ({
    sent: 0,
    acknowledged: 0,
  }));
  readonly imported: Versions = { sent: 0, acknowledged: 0 };
  private visits = 0;
  private readonly random = seededRandom(1);

  constructor(
    private readonly server: TestServer,
    private readonly gateway: TestGateway,
  ) {}

  async run({ seconds, visits }: typeof MEASURED): Promise<void> {
    const deadline = Date.now() + seconds * 1000;
    let serverVisits = 0;
    let isImporting = true;
    const goesOn = () => isImporting || Date.now() < deadline || serverVisits < visits;
    const repeat = async (step: () => Promise<unknown>) => {
      while (goesOn() && this.wrong.length < 10) await step();
    };
    await Promise.all([
      sleep(seconds * 250)
        .then(() => this.importAgain())
        .finally(() => (isImporting = false)),
      repeat(() => this.edit().then(() => sleep(50))),
      ...Array.from({ length: VISITORS }, () =>
        repeat(async () => {
          await this.visitBoth();
          serverVisits++;
        }),
      ),
    ]);
  }

  async visitBoth(): Promise<void> {
    await this.visit(this.server);
    await this.visit(this.gateway);
  }

  private async importAgain(): Promise<void> {
    const rows = numberedRows(IMPORTED, '/imported/', `/v${++this.imported.sent}/`);
    await this.server.api('POST', '/import?onDuplicate=update', rows);
    this.imported.acknowledged++;
  }

  private async edit(): Promise<void> {
    const n = Math.floor(this.random() * EDITED);
    const versions = this.edited[n]!;
    await this.server.api('PATCH', `/redirects/${n + 1}`, { target: `/v${++versions.sent}/${n}` });
    versions.acknowledged++;
  }

  private async visit(door: WaypostProcess): Promise<void> {
    // No two addresses are alike, so that whatever is kept for each would pile up.
    const unique = this.visits++;
    const kind = this.random();
    if (kind < 0.2) {
      const { status } = await door.visit(`/missing/${unique}`);
      if (status !== 404) this.wrong.push(`/missing/${unique} gave ${status}`);
      return;
    }
    const n = Math.floor(this.random() * (kind < 0.6 ? EDITED : IMPORTED));
    const source = kind < 0.6 ? `/edited/${n}` : `/imported/${n}`;
    const versions = kind < 0.6 ? this.edited[n]! : this.imported;
    // A gateway learns of a change a moment after the editor does.
    const oldest = door === this.server ? versions.acknowledged : 0;
    const { status, location = '' } = await door.visit(`${source}?n=${unique}`);
    const version = Number(/^\/v(\d+)\//.exec(location)?.[1]);
    const isRight = status === 301 && location === `/v${version}/${n}?n=${unique}`;
    if (!isRight || version < oldest || version > versions.sent) {
      this.wrong.push(`${source} gave ${status} ${location}, after version ${oldest}`);
    }
    this.hits.set(source, (this.hits.get(source) ?? 0) + 1);
  }
}

async function memoryOf(target: WaypostProcess) {
  const from = target.output.length;
  const report = () => /Heap after collection: (\d+)\n/.exec(target.output.slice(from))?.[1];
  process.kill(target.pid, 'SIGUSR2');
  await expect.poll(report).toBeDefined();
  return { heap: Number(report()) / 2 ** 20, resident: residentMegabytes(target, 'now') };
}

test('a minute of load during edits and an import: right answers, exact hits, level memory', async ({
  install,
  startGateway,
}) => {
  test.setTimeout(600_000);
  const installation = await install('SQLite', WATCHED);
  const { server, storage } = installation;
  await server.start();
  await server.api('POST', '/import', numberedRows(EDITED, '/edited/', '/v0/'));
  await server.api('POST', '/import', numberedRows(IMPORTED, '/imported/', '/v0/'));
  const gateway = await startGateway(server, WATCHED);
  await gateway.catchUpWith(server);
  const load = new Load(server, gateway);

  await load.run(WARM_UP);
  const before = await Promise.all([server, gateway].map(memoryOf));
  await load.run(MEASURED);
  expect(load.wrong).toEqual([]);
  const after = await Promise.all([server, gateway].map(memoryOf));
  for (const [at, { heap, resident }] of after.entries()) {
    expect(heap - before[at]!.heap).toBeLessThan(MAX_HEAP_GROWTH_MB);
    expect(resident - before[at]!.resident).toBeLessThan(MAX_RESIDENT_GROWTH_MB);
  }

  // Hits that are still in memory when the stop comes.
  for (let n = 0; n < 20; n++) await load.visitBoth();
  expect([await gateway.stop(), await server.stop()]).toEqual([0, 0]);
  // Not the gateway's: its report may time out behind the import, and is then sent again.
  expect(server.output, 'errors in the log').not.toContain('"level":50');
  const counted = [...load.hits].map(String).sort();
  for (const query of [
    'SELECT "source", "hits" FROM "Redirect" WHERE "hits" > 0',
    `SELECT "source", sum("people" + "crawlers") FROM "DailyHits"
      JOIN "Redirect" ON "id" = "ruleId" GROUP BY "source"`,
  ]) {
    expect((await storage.rows(query)).map(String).sort()).toEqual(counted);
  }
  await server.start();
  await expectAgreement(installation);
});
