import { parseTarget, splitOrigin, type RuleFields } from '@/lib/core/engine';
import { withTargetUrl, type PageUrls } from './target-url';

const MAX_LENGTH = 200;

type Described = Pick<RuleFields, 'host' | 'source' | 'target' | 'status'> & {
  targetUrl?: string | null;
};

/**
 * A rule in a message or in the history, as in `example.com/old → /new`. A page is shown by its
 * URL: the rule's `targetUrl`, or else the one in `pages`.
 */
export function describeRule(rule: Described, pages?: PageUrls): string {
  const host = rule.host === '*' ? '' : rule.host + (rule.source.startsWith('/') ? '' : ' ');
  return `${shorten(host + rule.source)} → ${shorten(describeTarget(rule, pages))}`;
}

function describeTarget(rule: Described, pages: PageUrls | undefined): string {
  const { reference } = parseTarget(rule.target ?? '');
  if (reference === null) return rule.target ?? String(rule.status);
  const url = rule.targetUrl ?? (pages ? withTargetUrl(pages, rule).targetUrl : rule.targetUrl);
  const kind = reference.replace(/:.*/s, '');
  if (!url) return url === null ? `a ${kind} that is gone` : `a ${kind}`;
  const [origin, path] = splitOrigin(url);
  return origin === `https://${rule.host}` ? path : url.replace('https://', '');
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${[...text].slice(0, MAX_LENGTH - 1).join('')}…` : text;
}
