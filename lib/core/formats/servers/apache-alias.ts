import { asLiteralTarget, isRedirectStatus } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import type { ApacheDirective } from './apache-syntax';
import { statusOf } from './literal-text';
import { scopedRules, type Scope } from './scope';

const STATUS_WORDS = new Map([
  ['permanent', 301],
  ['temp', 302],
  ['seeother', 303],
  ['gone', 410],
]);

export function apacheStatus(word: string): number {
  return STATUS_WORDS.get(word.toLowerCase()) ?? (/^\d+$/.test(word) ? Number(word) : NaN);
}

/** `Redirect`, `RedirectMatch`, `RedirectPermanent` and `RedirectTemp`. */
export function aliasRules({ name, args }: ApacheDirective, scope: Scope): RuleInput[] {
  const written = apacheStatus(args[0] ?? '');
  const status = statusOf(written || (name === 'redirectpermanent' ? 301 : 302));
  const [source, url, ...extra] = args.slice(written ? 1 : 0);
  const redirects = isRedirectStatus(status);
  if (!source || (redirects && !url) || extra.length > 0) {
    throw new Unsupported(
      'Write this as: Redirect 301 /old /new. Put an address with a space in quotes.',
    );
  }
  if (redirects && !/^(?:\/|[a-z]+:|\$\d)/i.test(url ?? '')) {
    throw new Unsupported(`The target "${url}" must start with "/", http:// or https://.`);
  }

  const isMatch = name === 'redirectmatch';
  if (!isMatch && !source.startsWith('/')) throw new Unsupported('The path must start with "/".');
  const target = isMatch ? matchTarget(url ?? '') : `${asLiteralTarget(url ?? '')}$1`;
  // Both hand on the visitor's query only where the target has none.
  const keepQuery = !target.includes('?');
  const answer = { status, target: redirects ? target.replace(/\?$/, '') : null, keepQuery };
  return scopedRules(isMatch ? source : prefixExpression(source), answer, scope);
}

function prefixExpression(path: string): string {
  return `^${escapeExpression(path)}${path.endsWith('/') ? '(.*)' : '(/.*)?'}$`;
}

/** `RedirectMatch` encodes the path of its target, even where it is encoded already. */
function matchTarget(url: string): string {
  return url
    .replace(/^[^?#]*/, (path) => path.replaceAll('%', '%25'))
    .replace(/\\([$&])|[{}]/g, (text, escaped?: string) =>
      escaped === '&' ? escaped : encodeURIComponent(escaped ?? text),
    );
}
