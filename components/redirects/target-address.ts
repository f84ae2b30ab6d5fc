import type { RuleFields } from '@/lib/engine/rule';

const CAPTURE = /\$\d|\{[^{}]+\}/;

export type TargetedRule = Pick<RuleFields, 'host' | 'match' | 'target' | 'forceHttps'>;

/** The one address that a target stands for, or null where it depends on the visit. */
export function targetAddress(rule: TargetedRule, ownOrigin: string): string | null {
  const { target } = rule;
  if (target === null || (rule.match !== 'exact' && CAPTURE.test(target))) return null;
  const origin = target.startsWith('/') ? originOf(rule.host, ownOrigin) : '';
  if (origin === null || !/^https?:\/\//.test(origin + target)) return null;
  return rule.forceHttps ? (origin + target).replace(/^http:/, 'https:') : origin + target;
}

function originOf(host: string, ownOrigin: string): string | null {
  const own = new URL(ownOrigin);
  if (['*', own.host, own.hostname].includes(host)) return ownOrigin;
  return host.startsWith('*.') ? null : `https://${host}`;
}
