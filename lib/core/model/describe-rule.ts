import type { RuleFields } from '@/lib/core/engine';

const MAX_LENGTH = 200;

/** A rule in a message or in the history, as in `example.com/old → /new`. */
export function describeRule(
  rule: Pick<RuleFields, 'host' | 'source' | 'target' | 'status'>,
): string {
  const host = rule.host === '*' ? '' : rule.host + (rule.source.startsWith('/') ? '' : ' ');
  return `${shorten(host + rule.source)} → ${shorten(rule.target ?? String(rule.status))}`;
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${[...text].slice(0, MAX_LENGTH - 1).join('')}…` : text;
}
