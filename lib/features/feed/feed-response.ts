import { Readable } from 'node:stream';
import { writeFeed, type Feed } from '@/lib/core/runtime/feed-format';

/** Streams a feed. Next.js compresses it, and would do so a second time if we did. */
export function feedResponse(feed: Feed): Response {
  const body = Readable.toWeb(Readable.from(writeFeed(feed), { objectMode: false }));
  return new Response(body as ReadableStream<Uint8Array>, {
    headers: { 'content-type': 'application/json' },
  });
}
