import {
  asLiteralTarget,
  isServable,
  parseTarget,
  sourceKey,
  targetOf,
  type Condition,
} from '@/lib/core/engine';
import {
  applySlashSetting,
  isRestrictedKey,
  outlineOf,
  withAdditions,
} from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import type { ExportSource } from '../common/writing';

/**
 * The rule with all that Waypost works out while serving written into it: its page's address, and
 * the settings for trailing slashes and restricted sources. Refuses one that is not simply in force.
 */
export function staticRule(rule: Redirect, source: ExportSource): Redirect {
  if (!rule.enabled) throw new Unsupported('It is disabled.');
  if (!isServable(rule.integrity))
    throw new Unsupported('It leads in a circle, and is not served.');
  if (rule.endsAt !== null) throw new Unsupported('It has an end time, which a file cannot keep.');
  if (rule.startsAt !== null && Date.parse(rule.startsAt) > Date.now()) {
    throw new Unsupported('It has not started yet.');
  }
  const exceptions = restrictions(rule, source.settings.restrictedSources);
  const target = rule.target && currentTarget(rule, rule.target, source);
  return target === rule.target && exceptions.length === 0
    ? rule
    : { ...rule, target, conditions: [...rule.conditions, ...exceptions] };
}

/** The rule's host, and its `www.` twin where that is served too. */
export function servedHosts(host: string, { settings }: ExportSource): string[] {
  const hasTwin = settings.serveWww && !/^(?:\*|\[|www\.|[\d.:]+$)/.test(host);
  return hasTwin ? [host, `www.${host}`] : [host];
}

function currentTarget(rule: Redirect, written: string, source: ExportSource): string {
  const { reference, rest } = parseTarget(written);
  const target = reference === null ? written : contentUrl(reference, rest, source);
  if (parseTarget(target).kind === 'url') {
    return rule.forceHttps ? target.replace(/^http:/, 'https:') : target;
  }
  if (source.settings.trailingSlash === 'keep') return target;
  return target.replace(/^[^?#]*/, (path) => {
    const lastSegment = `/${/[^/]*\/*$/.exec(path)?.[0]}`;
    if (targetOf({ ...rule, target: lastSegment }).values.length > 0) {
      throw new Unsupported('Its trailing slash depends on whether the captured text is a file.');
    }
    return applySlashSetting(path, source.settings);
  });
}

function contentUrl(reference: string, additions: string, source: ExportSource): string {
  const url = source.urlOf?.(reference);
  if (!url) throw new Unsupported('Its page or file is deleted or unpublished.');
  if (url.includes('/:')) throw new Unsupported('The address of its page has parameters.');
  return withAdditions(asLiteralTarget(url), additions);
}

function restrictions(rule: Redirect, globs: readonly string[]): Condition[] {
  if (globs.length === 0 || rule.creationType === 'automatic') return [];
  if (rule.match === 'exact') {
    if (!isRestrictedKey(sourceKey(rule.source), globs)) return [];
    throw new Unsupported('Its source is restricted, so it is not served.');
  }
  const { start } = outlineOf(rule);
  return globs
    .filter((glob) => {
      const fixed = sourceKey(glob.replace(/\*.*/s, ''));
      return fixed.startsWith(start) || start.startsWith(fixed);
    })
    .map((glob) => {
      const parts = glob.replace(/\/+$/, '').split('*').map(escapeExpression);
      const value = `^${parts.join('.*').replace(/\/\.\*$/, '(?:/.*)?')}/*$`;
      return { on: 'path', value, regex: true, negate: true };
    });
}
