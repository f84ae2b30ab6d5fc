import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { readUrls } from '@/lib/core/formats/url-lists/read-urls';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import { requireHost } from '@/lib/core/model/rule-limits';
import { isNoise } from '@/lib/core/runtime/noise';
import { findCover } from './coverage';
import { groupEntries, type FileUrl } from './group-entries';
import { ignoreTest } from './ignored';
import type { DeadUrlImportQuery, DeadUrlImportReport } from './import-schema';
import { MAX_NOT_FOUND_ROWS } from './make-room';
import { storeImported } from './store-imported';
import { storeBufferedNotFound } from './store-not-found';

type LeftOut = Record<'forbidden' | 'noise' | 'ignored' | 'covered', number>;

/** Takes the dead URLs of a report, a crawl, a log or a list into the inbox, all or none. */
export async function importDeadUrls(
  context: Context,
  given: Blob,
  { host }: DeadUrlImportQuery = {},
): Promise<DeadUrlImportReport> {
  requirePermission(context.actor, 'edit');
  if (host) requireHost(context.actor, host);
  const file = await readUrls(given, context.live.settings);
  if (file.format === 'sitemap' || file.format === 'sitemap-index') {
    const message =
      'A sitemap lists live pages, not dead URLs. If it is that of a former site, bring it to the planner.';
    throw new WaypostError('unreadable', message);
  }
  const { dead, notDead } = await groupEntries(file, host, context.live.settings);
  const { wanted, leftOut } = await sift(context, dead);
  const fitting = wanted.sort((a, b) => b.hits - a.hits).slice(0, MAX_NOT_FOUND_ROWS);

  // The file may know of the same hits, and must meet them in the table.
  await storeBufferedNotFound(context);
  const kind = file.format === 'access-log' ? 'log' : 'list';
  const stored = await context.db.$transaction((queries) => storeImported(queries, fitting, kind));
  return {
    format: file.format,
    ...leftOut,
    ...stored,
    notDead,
    ignored: leftOut.ignored + stored.ignored,
    noRoom: stored.noRoom + wanted.length - fitting.length + file.leftOut.dead,
    otherRequests: file.otherRequests,
    unreadable: file.unreadable.count,
    unreadableLines: file.unreadable.examples,
  };
}

async function sift(
  { actor, live }: Context,
  urls: readonly FileUrl[],
): Promise<{ wanted: FileUrl[]; leftOut: LeftOut }> {
  const isIgnored = ignoreTest(live.settings);
  const pace = createPace();
  const wanted: FileUrl[] = [];
  const leftOut = { forbidden: 0, noise: 0, ignored: 0, covered: 0 };
  for (const url of urls) {
    if (!mayUseHost(actor, url.host)) leftOut.forbidden += 1;
    else if (isNoise(url)) leftOut.noise += 1;
    else if (isIgnored(url)) leftOut.ignored += 1;
    else if (findCover(live.current, url, Date.now())) leftOut.covered += 1;
    else wanted.push(url);
    await pace();
  }
  return { wanted, leftOut };
}
