import { createPace } from '@/lib/base/pace';
import { RuleIndex, type ServingSettings } from '@/lib/core/engine';
import { ContentIndex } from './content-index';
import {
  FEED_FORMAT,
  applyUpdate,
  type Feed,
  type FeedHeader,
  type Update,
  type Updates,
} from './feed-format';
import type { LiveRules } from './live-rules';

const SLICE_SIZE = 500;

/** Takes in a snapshot or a delta. If it breaks off, the live rules stay as they were. */
export async function follow<Settings extends ServingSettings>(
  live: LiveRules<Settings>,
  { kind, epoch, revision, settings }: Omit<FeedHeader, 'format'> & { settings: Settings },
  updates: Updates,
): Promise<void> {
  const staged = kind === 'delta' ? live.stage() : null;
  const fresh = { rules: new RuleIndex(), content: new ContentIndex() };
  const pace = createPace();
  for await (const slice of updates) {
    for (const update of slice) applyUpdate(staged ?? fresh, update);
    await pace();
  }
  if (staged) return live.publish(staged, revision, settings);
  live.replace(fresh.rules, revision, settings, fresh.content);
  live.epoch = epoch;
}

/** All that the live rules hold at one revision. */
export async function snapshotOf(live: LiveRules): Promise<Feed> {
  const { rules, pages, sites, ...position } = await live.copy();
  function* updates(): Generator<Update[]> {
    yield sites.map((site) => ({ site }));
    for (let at = 0; at < pages.length; at += SLICE_SIZE) {
      yield pages.slice(at, at + SLICE_SIZE).map((page) => ({ page }));
    }
    for (let at = 0; at < rules.length; at += SLICE_SIZE) {
      yield rules.slice(at, at + SLICE_SIZE).map((rule) => ({ rule }));
    }
  }
  const header = { format: FEED_FORMAT, kind: 'snapshot', ...position };
  return { header, updates: updates() };
}
