// npm run bench -- gateway [FILE]
// Requests a second of the gateway against nginx: a list as its `map`, and files of `rewrite` lines.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { TestGateway } from '@/e2e/support/gateway';
import type { RuleFields } from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';
import { launchNginx } from '@/lib/testing/web-servers';
import { race, requireAnswers, startWaypost, withServers } from './support/contest';
import { asCsv, exactList, listedAnswers } from './support/exact-list';
import { startNodePeer } from './support/node-peer';
import { DATA, hasRealData } from './support/real-data';
import { compared, printTable, type Goal, type Row } from './support/report';
import { looseRewrites } from './support/rewrites';

const REAL_REWRITES = ['fec-www.conf', 'stellar-docs.conf'].map(
  (name) => `${DATA}/servers/${name}`,
);
/** By default nginx closes a connection after 1,000 requests, which would cost it time. */
const KEEP_ALIVE = 'keepalive_requests 100000000;';

async function againstMap(file: string | undefined): Promise<Record<string, Row>> {
  const list = await exactList(file);
  const paths = list.redirects.map(({ source }) => source);
  const pairs = list.redirects.map(({ source, target }) => [source, target]);
  const rates = await withServers(async (keep) => {
    const server = await startWaypost(keep, asCsv(list));
    const gateway = keep(await TestGateway.following(server));
    const nginx = keep(
      await launchNginx({
        http: `${KEEP_ALIVE} map_hash_bucket_size 512; map_hash_max_size ${pairs.length * 8};
          map $uri $moved { ${pairs.map(([from, to]) => `"${from}" "${to}";`).join('\n')} }`,
        server: 'if ($moved) { return 301 $moved; }',
      }),
    );
    const bare = keep(
      await startNodePeer(['bench/support/bare-server.mjs'], JSON.stringify(pairs)),
    );
    const servers = { Waypost: gateway.url, nginx: nginx.url, 'bare node:http': bare.url };
    for (const url of Object.values(servers)) await requireAnswers(url, paths, listedAnswers(list));
    return race(servers, paths, server);
  });
  const row = compared(rates, rates.Waypost / rates.nginx, { atLeast: 0.4 });
  return { [`${paths.length} redirects of ${list.name}`]: row };
}

function againstRewrites(text: string, goal?: Goal): Promise<Row> {
  return withServers(async (keep) => {
    const server = await startWaypost(keep, text);
    const nginx = keep(await launchNginx({ http: KEEP_ALIVE, server: text }));
    const { redirects } = (await server.api('GET', '/export?format=json')) as {
      redirects: RuleFields[];
    };
    const paths = redirects
      .flatMap((rule) => exampleRequests(rule).slice(0, 1))
      .map(({ url }) => new URL(url).pathname);

    // nginx answers hop by hop. The timed rounds flatten chains again, as a user's gateway would.
    await server.api('PATCH', '/settings', { flattenChains: false });
    const gateway = keep(await TestGateway.following(server));
    await requireAnswers(gateway.url, paths, nginx.ask);
    await server.api('PATCH', '/settings', { flattenChains: true });
    await gateway.catchUpWith(server);

    const rates = await race({ Waypost: gateway.url, nginx: nginx.url }, paths, server);
    return compared(rates, rates.Waypost / rates.nginx, goal);
  });
}

const file = process.argv[2];
const isRewrites = file !== undefined && /^\s*rewrite\s/m.test(readFileSync(file, 'utf8'));
const rows = isRewrites ? {} : await againstMap(file);
if (!file)
  rows['1500 generated rewrites'] = await againstRewrites(looseRewrites(1500), { atLeast: 1.2 });
const withRealRewrites = !file && hasRealData("Skipping real sites' rewrites.");
for (const name of isRewrites ? [file] : withRealRewrites ? REAL_REWRITES : []) {
  rows[path.basename(name)] = await againstRewrites(readFileSync(name, 'utf8'));
}
printTable('Gateway: requests a second', rows);
