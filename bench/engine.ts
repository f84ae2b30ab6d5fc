// npm run bench -- engine [FILE]
// URL in and location out, against find-my-way's lookup of the same redirects.
import createRouter from 'find-my-way';
import { serve } from '@/lib/core/runtime/serve';
import { exactList } from './support/exact-list';
import { lookupMicroseconds, received, shuffled } from './support/lookups';
import { compared, printTable, requireAnswer } from './support/report';
import { inRounds } from './support/rounds';
import { servedRules } from './support/served-rules';

const ROUNDS = 15;
const ORIGIN = 'https://example.com';

const { name, redirects } = await exactList(process.argv[2]);
const served = await servedRules(redirects.length, (row) => redirects[row]);
const router = createRouter({ maxParamLength: 1000 });
for (const { source, target } of redirects) router.on('GET', source, () => {}, { target });

const askWaypost = (url: string): unknown => serve(served, { url }, Date.now())?.headers.location;
const askRouter = (path: string): unknown => router.find('GET', path)?.store.target;

for (const { source, target } of redirects) {
  requireAnswer('Waypost', source, askWaypost(ORIGIN + source), new URL(target, ORIGIN).href);
  requireAnswer('find-my-way', source, askRouter(source), target);
}

const asked = shuffled(redirects).map(({ source }) => source);
const paths = asked.map(received);
const urls = asked.map((path) => received(ORIGIN + path));
const times = await inRounds(ROUNDS, {
  'Waypost (µs)': () => lookupMicroseconds(urls, askWaypost),
  'find-my-way (µs)': () => lookupMicroseconds(paths, askRouter),
});

printTable(`Engine: ${redirects.length} redirects of ${name}`, {
  'one lookup': compared(times, times['find-my-way (µs)'] / times['Waypost (µs)'], {
    atLeast: 1.5,
  }),
});
