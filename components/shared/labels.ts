import type { Tone } from '@/components/ui/badge';
import type {
  ConditionSubject,
  CreationType,
  Integrity,
  MatchKind,
  Status,
} from '@/lib/core/engine';
import type { EditableField } from '@/lib/core/model/rule-fields';

export interface Wording {
  label: string;
  /** Follows the label after a colon, so it starts in lower case. */
  hint: string;
}

export const STATUS_LABELS: Record<Status, Wording & { tone: Tone }> = {
  301: { label: 'Permanent', hint: 'browsers and search engines remember it', tone: 'success' },
  302: { label: 'Temporary', hint: 'search engines keep the old address', tone: 'accent' },
  303: {
    label: 'See other',
    hint: 'temporary, and a sent form becomes a plain visit',
    tone: 'accent',
  },
  307: { label: 'Temporary', hint: 'like 302, and a sent form keeps its data', tone: 'accent' },
  308: { label: 'Permanent', hint: 'like 301, and a sent form keeps its data', tone: 'success' },
  404: { label: 'Not found', hint: 'there is no page here', tone: 'neutral' },
  410: { label: 'Gone', hint: 'removed for good, so search engines drop it', tone: 'neutral' },
  451: { label: 'Blocked', hint: 'unavailable for legal reasons', tone: 'neutral' },
};

/** "Permanent (301)" */
export function statusName(status: Status): string {
  return `${STATUS_LABELS[status].label} (${status})`;
}

/** "Permanent (301): browsers and search engines remember it" */
export function describeStatus(status: Status): string {
  return `${statusName(status)}: ${STATUS_LABELS[status].hint}`;
}

export function describe({ label, hint }: Wording): string {
  return `${label}: ${hint}`;
}

export const MATCH_LABELS: Record<MatchKind, Wording & { example: string }> = {
  exact: { label: 'Exact', hint: 'this one address', example: '/old-page' },
  pattern: {
    label: 'Pattern',
    hint: 'addresses of one shape, with placeholders',
    example: '/blog/{year}/{slug}',
  },
  prefix: { label: 'Prefix', hint: 'this address and everything below it', example: '/blog' },
  regex: {
    label: 'Regex',
    hint: 'addresses that fit a regular expression',
    example: '^/p/(\\d+)$',
  },
  contains: { label: 'Contains', hint: 'any address that holds this text', example: '/archive/' },
};

export const INTEGRITY_LABELS: Record<Integrity, Wording & { tone: Tone }> = {
  self_reference: {
    label: 'Points to itself',
    hint: 'it can only lead to its own source, so it is not served',
    tone: 'danger',
  },
  loop: {
    label: 'Loop',
    hint: 'it is part of a loop, so it is not served',
    tone: 'danger',
  },
  broken_target: {
    label: 'Broken target',
    hint: 'its target is gone or answers with an error',
    tone: 'danger',
  },
  may_loop: {
    label: 'May loop',
    hint: 'it loops if Waypost also answers for its target’s host',
    tone: 'warning',
  },
  hides_page: {
    label: 'Hides a page',
    hint: 'it answers the URL of a live page',
    tone: 'warning',
  },
  shadowed: { label: 'Shadowed', hint: 'another redirect always wins', tone: 'warning' },
  chain: { label: 'Chain', hint: 'its target is redirected again', tone: 'warning' },
  ok: { label: 'No problem', hint: 'nothing is known to be wrong', tone: 'success' },
};

export const CREATION_LABELS: Record<CreationType, Wording> = {
  manual: { label: 'Manual', hint: 'written by hand' },
  automatic: { label: 'Automatic', hint: 'made when a page moved' },
  imported: { label: 'Imported', hint: 'read from a file' },
};

export const CONDITION_LABELS: Record<ConditionSubject, string> = {
  header: 'Header',
  cookie: 'Cookie',
  query: 'Query parameter',
  method: 'Method',
  scheme: 'Scheme',
  path: 'Path',
  ip: 'IP address',
};

export const FIELD_LABELS: Record<EditableField, string> = {
  host: 'Host',
  source: 'Source',
  match: 'Kind',
  target: 'Target',
  status: 'Status',
  matchQuery: 'Match the query',
  keepQuery: 'Keep the query',
  forceHttps: 'Force HTTPS',
  caseSensitive: 'Letter case matters',
  strictSlash: 'Trailing slash matters',
  requirements: 'Placeholder requirements',
  conditions: 'Conditions',
  priority: 'Priority',
  enabled: 'Enabled',
  startsAt: 'Starts',
  endsAt: 'Ends',
  protected: 'Protected',
  countHits: 'Count hits',
  description: 'Description',
  tags: 'Tags',
};

export function hostName(host: string): string {
  return host === '*' ? 'Any host' : host;
}
