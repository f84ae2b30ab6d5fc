import { targetOf, type RuleFields } from '@/lib/core/engine';

export type TargetedRule = Pick<RuleFields, 'host' | 'match' | 'target' | 'forceHttps'> & {
  /** The present address of a page or file target. */
  targetUrl?: string | null;
};

const HOST_AND_REST = /^https?:\/\/([^/?#]+)(.*)$/s;

/** A target as people read it: a page or file by its present address, not as `page:12`. */
export function targetText({ host, target, targetUrl }: TargetedRule): string {
  const [, pageHost, rest = ''] = HOST_AND_REST.exec(targetUrl ?? '') ?? [];
  if (pageHost === undefined) return target ?? '';
  return pageHost === host ? rest : pageHost + rest;
}

/** The one address that a target stands for, or null where it depends on the visit. */
export function targetAddress(rule: TargetedRule, ownOrigin: string): string | null {
  const [, pageHost, rest] = HOST_AND_REST.exec(rule.targetUrl ?? '') ?? [];
  const target = pageHost ? `${originOf(pageHost, ownOrigin)}${rest}` : rule.target;
  if (target === null || targetOf({ ...rule, target }).values.length > 0) return null;
  const origin = target.startsWith('/') ? originOf(rule.host, ownOrigin) : '';
  if (origin === null || !/^https?:\/\//.test(origin + target)) return null;
  return rule.forceHttps ? (origin + target).replace(/^http:/, 'https:') : origin + target;
}

/** Where a host is reached: as the admin is if it is the same host, or else by https. */
export function originOf(host: string, ownOrigin: string): string | null {
  const own = new URL(ownOrigin);
  if (['*', own.host, own.hostname].includes(host)) return ownOrigin;
  return host.startsWith('*.') ? null : `https://${host}`;
}
