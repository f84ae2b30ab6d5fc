import { Readable } from 'node:stream';
import { isWaypostError } from '@/lib/base/errors';
import { readFeed, writeFeed } from '@/lib/core/runtime/feed-format';
import { writeWhole } from '@/lib/platform/fs/write-whole';
import { ApiClient, type ApiFlags } from './api-client';
import { countingBytes, printOutcome, withProgress } from './output';
import { userPath } from './user-files';

/** The feed is read on its way, so that half of one never replaces a good snapshot. */
export async function snapshot(name: string, flags: ApiFlags): Promise<void> {
  const api = new ApiClient(flags);
  const file = userPath(name);
  const { revision } = await withProgress('Loading', async (report) => {
    const bytes = countingBytes(api.stream('GET', '/feed'), (size) => report(`Loading: ${size}`));
    const feed = await readFeed(Readable.toWeb(Readable.from(bytes)) as ReadableStream<Uint8Array>);
    await writeWhole(file, writeFeed(feed));
    return feed.header;
  }).catch((error: unknown) => {
    throw isWaypostError(error) ? error : api.brokeOff(error);
  });
  const lines = [`Wrote revision ${revision} to ${file}.`];
  printOutcome(flags.json, { result: { file, revision }, lines });
}
