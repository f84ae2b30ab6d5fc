import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { RuleDraft } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import type { Settings } from '@/lib/core/model/settings';
import { savedRedirect, type SavedRedirect } from '@/lib/features/redirects/saved-redirect';
import { applyPatch, requireVersion } from '@/lib/features/redirects/update-redirect';
import { getShortLink } from './find-short-links';
import { generateKey } from './generate-key';
import type { NewShortLink, ShortLinkPatch } from './schema';
import { findRulesAt } from './short-link-queries';

export async function createShortLink(
  context: Context,
  { key, ...input }: NewShortLink,
): Promise<SavedRedirect> {
  const outcome = await commitChange(context, {
    kind: 'create',
    async plan(change) {
      const { settings } = change.graph;
      const preset = presetFor(settings);
      const source = key ? `${settings.shortLinkPath}/${key}` : await unusedSource(change);
      const fields = parseInput(ruleSchema(settings), { ...preset, ...input, source });
      await requireFreeKey(change, fields);
      return change.create(fields, { creationType: 'manual', preset });
    },
    describe: (redirect, { graph }) => `Created the short link ${describeRule(redirect, graph)}`,
  });
  return savedRedirect(outcome);
}

export async function updateShortLink(
  context: Context,
  id: string,
  { key, version, ...patch }: ShortLinkPatch,
): Promise<SavedRedirect> {
  const outcome = await commitChange(context, {
    kind: 'update',
    async plan(change) {
      const current = await getShortLink(context, id, change.queries);
      requireVersion(current, version);
      const source = key ? current.source.replace(/[^/]*$/, key) : current.source;
      const input = applyPatch(current, { ...patch, source });
      const fields = parseInput(ruleSchema(change.graph.settings, current), input);
      if (source !== current.source || fields.host !== current.host) {
        await requireFreeKey(change, fields, id);
      }
      return change.update(current, fields);
    },
    describe: (redirect, { graph }) => `Edited the short link ${describeRule(redirect, graph)}`,
  });
  return savedRedirect(outcome);
}

/** Temporary where that is on offer, so that a printed link can be pointed elsewhere. */
function presetFor({ statuses, defaultStatus }: Settings): Partial<RuleDraft> {
  const status = ([302, 307] as const).find((each) => statuses.includes(each)) ?? defaultStatus;
  return { status, caseSensitive: true, strictSlash: false, protected: true };
}

async function unusedSource(change: ChangeDraft): Promise<string> {
  for (;;) {
    const source = `${change.graph.settings.shortLinkPath}/${generateKey()}`;
    if ((await findRulesAt(change.queries, source)).length === 0) return source;
  }
}

/** Stricter than the rule against duplicates: a disabled link may be in print, so it keeps its key. */
async function requireFreeKey(change: ChangeDraft, fields: RuleDraft, id?: string): Promise<void> {
  const { host, source } = fields;
  requireHost(change.actor, host);
  const holder = (await findRulesAt(change.queries, source)).find(
    (other) =>
      other.id !== id && other.host === host && (other.source === source || !other.caseSensitive),
  );
  if (!holder) return;
  const message = `This key is taken by ${describeRule(holder)}. Choose another.`;
  throw new WaypostError('duplicate', message, { fields: { key: message }, ruleId: holder.id });
}
