import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable, pipeline as pipe } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGunzip, createGzip } from 'node:zlib';
import { readFeed, writeFeed } from '@/lib/core/runtime/feed-format';
import type { Remote, Report } from '@/lib/core/runtime/remote';

/** What a gateway keeps on disk: its last snapshot, and reports that the server has not had. */
export class SavedState {
  private readonly snapshotFile: string;
  private readonly reportsFile: string;
  private savedPosition = '';

  constructor(
    private readonly remote: Remote,
    private readonly folder: string,
    server: string,
  ) {
    // Named after the server, so that a gateway never starts from another one's rules.
    const name = createHash('sha256').update(new URL(server).href).digest('hex').slice(0, 12);
    this.snapshotFile = path.join(folder, `gateway-${name}.json.gz`);
    this.reportsFile = path.join(folder, `gateway-${name}-unsent.json`);
  }

  async loadSnapshot(): Promise<void> {
    if (!existsSync(this.snapshotFile)) return;
    const text = pipe(createReadStream(this.snapshotFile), createGunzip(), () => undefined);
    await this.remote.load(await readFeed(Readable.toWeb(text) as ReadableStream<Uint8Array>));
    this.savedPosition = positionOf(this.remote.live);
  }

  /** Does nothing unless the rules have moved on. */
  async saveSnapshot(): Promise<void> {
    const { isLoaded, live } = this.remote;
    if (!isLoaded || positionOf(live) === this.savedPosition) return;
    const feed = await this.remote.snapshot();
    const gzip = createGzip({ level: constants.Z_BEST_SPEED });
    await this.replace(this.snapshotFile, (draft) =>
      pipeline(writeFeed(feed), gzip, createWriteStream(draft)),
    );
    this.savedPosition = positionOf(feed.header);
  }

  async loadReports(): Promise<void> {
    if (!existsSync(this.reportsFile)) return;
    this.remote.unsent.push(...(JSON.parse(await readFile(this.reportsFile, 'utf8')) as Report[]));
    await rm(this.reportsFile, { force: true });
  }

  async saveReports(): Promise<void> {
    // Another gateway with this folder may have left some meanwhile. A damaged file must not cost ours.
    await this.loadReports().catch(() => undefined);
    this.remote.packReports();
    const { unsent } = this.remote;
    if (unsent.length > 0)
      await this.replace(this.reportsFile, (draft) => writeFile(draft, JSON.stringify(unsent)));
  }

  /** By renaming, so that a crash leaves the old file or the new one, never half of one. */
  private async replace(file: string, write: (draft: string) => Promise<void>): Promise<void> {
    const draft = `${file}.${process.pid}.tmp`;
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    try {
      await write(draft);
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

function positionOf({ epoch, revision }: { epoch: string; revision: number }): string {
  return `${epoch}/${revision}`;
}
