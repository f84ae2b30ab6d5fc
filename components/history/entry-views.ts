import { editorHref } from '@/components/shared/page-addresses';
import type { Tone } from '@/components/ui/badge';
import { formatNumber } from '@/components/ui/format';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { HistoryEntry, ShownSubject } from '@/lib/features/history/schema';
import { pageDifferences, siteDifferences } from './content-differences';
import type { Difference } from './differences';
import { ruleDifferences, withReadableTarget } from './rule-differences';
import { settingsDifferences } from './settings-differences';

export interface EntryView {
  action: string;
  tone: Tone;
  /** The thing's own screen, or its history once it is gone. */
  href: string | null;
  differences: Difference[];
  /** The differences only spell out a thing that came or went, so they can stay folded. */
  isWhole: boolean;
}

const VIEWS: { [Name in ShownSubject]: (entry: HistoryEntry<Name>) => EntryView } = {
  rule: (entry) => ({
    ...actionOf(entry),
    href: ruleHref(entry),
    differences: ruleDifferences(entry.before, entry.after),
    isWhole: !entry.before || !entry.after,
  }),
  hits: (entry) => ({
    action: entry.after ? 'Hits restored' : 'Hits reset',
    tone: 'neutral',
    href: ruleHref(entry),
    differences: [
      entry.after
        ? { label: 'Hits put back', before: null, after: formatNumber(entry.after.hits) }
        : { label: 'Hits', before: formatNumber(entry.before?.hits ?? 0), after: '0' },
    ],
    isWhole: false,
  }),
  ignored: ({ after }) => ({
    action: after ? 'Ignored' : 'No longer ignored',
    tone: 'neutral',
    href: null,
    differences: [],
    isWhole: false,
  }),
  settings: ({ before, after }) => ({
    action: 'Edited',
    tone: 'accent',
    href: null,
    differences: settingsDifferences(before, after),
    isWhole: false,
  }),
  site: (entry) => ({
    ...actionOf(entry),
    href: null,
    differences: siteDifferences(entry.before, entry.after),
    isWhole: !entry.before || !entry.after,
  }),
  page: (entry) => ({
    ...actionOf(entry),
    href: entry.exists ? editorHref(entry.subjectId) : null,
    differences: pageDifferences(entry.before, entry.after),
    isWhole: !entry.before || !entry.after,
  }),
};

export function viewOf(entry: HistoryEntry): EntryView {
  return (VIEWS[entry.subject] as (entry: HistoryEntry) => EntryView)(entry);
}

/** The entry's label, with a page or file target as its present address. */
export function labelOf(entry: HistoryEntry): string {
  if (entry.subject !== 'rule') return entry.label;
  const { before, after } = entry as HistoryEntry<'rule'>;
  const rule = after ?? before;
  return rule ? describeRule(withReadableTarget(rule)) : entry.label;
}

export function ruleHistoryHref(ruleId: string): string {
  return `/admin/history?rule=${ruleId}`;
}

function ruleHref({ subjectId, exists }: HistoryEntry): string {
  return exists ? `/admin/redirects/${subjectId}` : ruleHistoryHref(subjectId);
}

function actionOf({ before, after, withheld }: HistoryEntry): Pick<EntryView, 'action' | 'tone'> {
  if (withheld) return { action: after ? 'Moved here' : 'Moved away', tone: 'neutral' };
  if (!before) return { action: 'Created', tone: 'success' };
  return after ? { action: 'Edited', tone: 'accent' } : { action: 'Deleted', tone: 'danger' };
}
