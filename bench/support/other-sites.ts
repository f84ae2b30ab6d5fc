import { readFileSync } from 'node:fs';
import { readableUrl } from '@/lib/core/engine';
import { exampleRequests, followChain } from '@/lib/core/engine/analysis';
import type { KnownMove } from '@/lib/core/ranking/lessons';
import { importFile } from '@/lib/features/import/import-file';
import { DATA } from './real-data';
import { withInstance } from './with-instance';

export const OTHER_SITES = [
  'lists/adobe-analytics.csv',
  'lists/alphagov-businesslink.csv',
  'lists/mdn-fr.txt',
  'servers/astro-docs.txt',
  'servers/certmanager-website.txt',
  'servers/fec-www.conf',
  'servers/openstack-nova.htaccess',
  'servers/stellar-docs.conf',
];

/** Imports a site's redirects, and follows an example of each to the path where it ends. */
export function readMoves(name: string): Promise<KnownMove[]> {
  return withInstance(async (context) => {
    await importFile(context, new Blob([readFileSync(`${DATA}/${name}`)]));
    const moves = new Map<string, string>();
    for (const rule of (await context.live.copy()).rules) {
      const [request] = exampleRequests(rule);
      const chain = request && followChain(context.live.current, request, Date.now());
      const start = chain?.links[0]?.visit.address;
      const end = chain?.links.at(-1)?.location?.address;
      if (!start || !end || chain.end === 'loop' || start.key === end.key) continue;
      // A wildcard's example has a made-up name, which is no page's and would match its like.
      if (start.key.endsWith('/example')) continue;
      const from = start.query ? `${start.path}?${start.query}` : start.path;
      moves.set(readableUrl(from), readableUrl(end.path.replace(/(?<=.)\/$/, '')));
    }
    return [...moves].map(([from, to]) => ({ from, to }));
  });
}
