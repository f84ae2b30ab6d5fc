// npm run bench -- proxy [FILE]
// Requests a second of the app, against two Next.js sites: one whose proxy returns a fixed redirect,
// and one with the same list as `redirects()` in its configuration.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { answerOf } from '@/lib/core/formats/testing/answer';
import { race, requireAnswers, startWaypost, withServers } from './support/contest';
import { asCsv, exactList, listedAnswers } from './support/exact-list';
import { shuffled } from './support/lookups';
import { startNodePeer, type Peer } from './support/node-peer';
import { compared, printTable } from './support/report';

const NEXT = 'node_modules/next/dist/bin/next';
/** On the same site, as most targets are. Next.js does more work for those. */
const FIXED_TARGET = '/new';
const FIXED_PROXY = `import { NextResponse } from 'next/server';
export const proxy = (request) => NextResponse.redirect(new URL('${FIXED_TARGET}', request.url), 301);`;
/** The peers are too slow to be asked for every path. */
const PEER_CHECKS = 200;

/** The site lies inside the checkout, so that it runs on the very same Next.js. */
async function startSite(name: string, config: string, proxy?: string): Promise<Peer> {
  const folder = path.resolve('dist/bench-sites', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(path.join(folder, 'pages'), { recursive: true });
  const root = `turbopack: { root: ${JSON.stringify(process.cwd())} }`;
  const files = {
    'pages/index.js': 'export default function Home() { return null; }',
    'postcss.config.mjs': 'export default {};',
    'next.config.mjs': `export default { ${root}, ${config} };`,
    ...(proxy && { 'proxy.js': proxy }),
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
  execFileSync(process.execPath, [NEXT, 'build', folder], { stdio: 'pipe', maxBuffer: Infinity });
  return startNodePeer([NEXT, 'start', folder, '--hostname', '127.0.0.1']);
}

process.env.NEXT_TELEMETRY_DISABLED = '1';
const list = await exactList(process.argv[2]);
const paths = list.redirects.map(({ source }) => source);
const configured = list.redirects.map(({ source, target }) => ({
  source,
  destination: target,
  statusCode: 301,
}));

const rates = await withServers(async (keep) => {
  const fixed = keep(await startSite('fixed', '', FIXED_PROXY));
  const config = keep(await startSite('config', `redirects: () => ${JSON.stringify(configured)}`));
  const waypost = await startWaypost(keep, asCsv(list));

  const some = shuffled(paths).slice(0, PEER_CHECKS);
  await requireAnswers(waypost.url, paths, listedAnswers(list));
  await requireAnswers(config.url, some, listedAnswers(list));
  await requireAnswers(fixed.url, some, async ({ url }) => answerOf(301, FIXED_TARGET, url));
  return race({ Waypost: waypost.url, fixed: fixed.url, config: config.url }, paths, waypost);
});

const { Waypost } = rates;
printTable(`The app's proxy: requests a second, ${paths.length} redirects of ${list.name}`, {
  'one fixed redirect': compared({ Waypost, peer: rates.fixed }, Waypost / rates.fixed, {
    atLeast: 0.9,
  }),
  'redirects()': compared({ Waypost, peer: rates.config }, Waypost / rates.config, { atLeast: 15 }),
});
