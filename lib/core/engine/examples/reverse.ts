import { trimSlashes } from '@/lib/base/url-text';
import { readableUrl } from '../lookup/keys';
import type { RuleFields } from '../rule/rule';
import { parseTarget, targetOf } from '../rule/target';
import type { RedirectRequest } from '../url/request';
import { examplesCapturing } from './examples';

/**
 * Requests that a rule with captures is likely to send to this path, found by reading its target
 * backwards. The caller verifies them.
 */
export function requestsLeadingTo(rule: RuleFields, path: string): RedirectRequest[] {
  const template = readableUrl(targetOf(rule).rest).replace(/(?:\?(?!\})|#).*/s, '');
  const { parts } = parseTarget(trimSlashes(template));
  const text = trimSlashes(readableUrl(path));
  const folded = text.toLowerCase();
  const captured = new Map<string, string>();
  let position = 0;
  for (const [at, part] of parts.entries()) {
    if (typeof part === 'string') {
      if (!folded.startsWith(part.toLowerCase(), position)) return [];
      position += part.length;
      continue;
    }
    const next = String(parts[at + 1]).toLowerCase();
    const isLast = at === parts.length - 2;
    const end = isLast ? text.length - next.length : folded.indexOf(next, position);
    if (end < position) return [];
    captured.set(part.name, text.slice(position, end));
    position = end;
  }
  return captured.size > 0 ? examplesCapturing(rule, captured) : [];
}
