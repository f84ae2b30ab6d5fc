import {
  isSameAddress,
  parseAddress,
  type Address,
  type RedirectRequest,
  type Rule,
  type ShortLinkSettings,
} from '@/lib/core/engine';
import type { LiveRules } from './live-rules';
import { ruleFromSupplied } from './supplied-rule';

export const FALLBACK_RULE_ID = 'short-link-fallback';

type Served = LiveRules['current'];

export function shortLinkPaths(settings: Partial<ShortLinkSettings>): string[] {
  const { shortLinkPath = [], formerShortLinkPaths = [] } = settings;
  return [shortLinkPath, formerShortLinkPaths].flat();
}

/**
 * For a request that no rule answered: the context in which the fallback does, or null if it has
 * no say. It is resolved like any rule, so that it cannot lead to itself or into a loop.
 */
export function withFallback(
  context: Served,
  { url }: RedirectRequest,
  now: number,
): Served | null {
  const { settings, content } = context;
  const target = settings.shortLinkFallback;
  const asked = target ? parseAddress(url) : null;
  if (!asked) return null;
  const folder = asked.key.slice(0, asked.key.lastIndexOf('/'));
  if (!shortLinkPaths(settings).some((path) => path.toLowerCase() === folder)) return null;
  if (content.pageFor(asked, settings)) return null;

  const fallback = ruleFromSupplied({ id: FALLBACK_RULE_ID, target, status: 302 }, asked, now);
  const supplyRules = (address: Address): Rule[] =>
    isSameAddress(address, asked) ? [fallback] : (context.supplyRules?.(address) ?? []);
  return { ...context, supplyRules };
}
