import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { feedResponse } from '@/lib/features/feed/feed-response';
import { openFeed } from '@/lib/features/feed/open-feed';
import { receiveReport, reportSchema } from '@/lib/features/feed/receive-report';
import { feedQuerySchema } from '@/lib/features/feed/schema';

/** Gives its address. It closes when the test ends. */
export async function listenForTest(listener: RequestListener): Promise<string> {
  const http = createServer(listener);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => http.close().closeAllConnections());
  return `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
}

/** An instance's two feed routes over HTTP, which a test can make fail. */
export async function startFeedServer(context: Context) {
  const state = { mood: 'well' as 'well' | 'failing', reports: 0, refreshes: 0 };
  const url = await listenForTest(async (request, response) => {
    if (state.mood === 'failing') return void response.writeHead(503).end();
    if (request.method === 'POST') {
      state.reports += 1;
      await receiveReport(context, reportSchema.parse(await json(request)));
      return void response.writeHead(204).end();
    }
    state.refreshes += 1;
    const query = Object.fromEntries(new URL(request.url!, url).searchParams);
    const feed = await openFeed(context, feedQuerySchema.parse(query));
    if (feed) response.end(await feedResponse(feed, new Request(url)).text());
    else response.writeHead(204).end();
  });
  return Object.assign(state, { url });
}
