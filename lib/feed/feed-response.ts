import { Readable, pipeline } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import { writeFeed, type Feed } from '@/lib/serving/feed-format';

/** Streams a feed, compressed if the client takes that. */
export function feedResponse(feed: Feed, request: Request): Response {
  const headers = new Headers({ 'content-type': 'application/json', vary: 'accept-encoding' });
  let body = Readable.from(writeFeed(feed), { objectMode: false });
  if (/\bgzip\b/.test(request.headers.get('accept-encoding') ?? '')) {
    headers.set('content-encoding', 'gzip');
    // A failure destroys the stream, which the client sees as a feed that ends early.
    body = pipeline(body, createGzip({ level: constants.Z_BEST_SPEED }), () => undefined);
  }
  return new Response(Readable.toWeb(body) as ReadableStream<Uint8Array>, { headers });
}
