import { targetOf, type RuleFields } from '@/lib/core/engine';
import { capturesOffered, findLookalikes, parsePattern } from '@/lib/core/engine/analysis';
import { correctScheme, tidyTarget } from '@/lib/core/model/tidy';
import type { Slip, SlipCheck } from './slip';
import { plainlyMeantKind, withPlaceholders } from './suggest-kind';

export const TARGET_CHECKS: SlipCheck[] = [urlAsPath, lookalikeValue, literalWildcard];

function urlAsPath({ target }: RuleFields): Slip | null {
  const inner = /^(?:\/|https?:\/\/)((?:h?t+ps?\W|www\.|:\/\/).*)/is.exec(target ?? '')?.[1];
  if (inner === undefined || target === null) return null;
  const isBareHost = target.startsWith('/www.');
  const meant = tidyTarget(isBareHost ? inner : (correctScheme(inner) ?? ''));
  if (meant.problem !== undefined || meant.value.startsWith('/')) return null;
  const place = target.startsWith('/') ? 'is a path on the same host' : 'has its scheme twice';
  return {
    message: `The target ${target} ${place}, so it does not lead to ${meant.value}.`,
    fix: { label: `Use ${meant.value}`, fields: { target: meant.value } },
  };
}

function lookalikeValue(rule: RuleFields): Slip | null {
  const lookalikes = findLookalikes(rule);
  const [first] = lookalikes;
  if (first === undefined || plainlyMeantKind(rule)) return null;
  let target = rule.target ?? '';
  for (const { written, meant } of lookalikes) {
    target = target.replace(written, () => meant ?? written.replace(/[\\{}]/g, encodeURIComponent));
  }
  return first.meant === undefined
    ? {
        message: `${first.written} is not a value that Waypost fills in, so visitors get it as plain text.`,
        fix: { label: 'Keep it as text', fields: { target } },
      }
    : {
        message: `${first.written} in the target is not how a captured value is written. Write ${first.meant}.`,
        fix: { label: `Use ${first.meant}`, fields: { target } },
      };
}

/** A `*` or `:id` left in the target of a rule that captures in another way. */
function literalWildcard(rule: RuleFields): Slip | null {
  const { target, match } = rule;
  if (target === null || !/[*:]/.test(targetOf(rule).rest) || plainlyMeantKind(rule)) return null;
  const meant = match === 'exact' ? target : withCaptures(rule, target);
  if (meant !== target) {
    return {
      message: `Visitors are sent to ${target} letter for letter. To carry over what the source matched, write ${meant}.`,
      fix: { label: `Use ${meant}`, fields: { target: meant } },
    };
  }
  return target.endsWith('/*') && !rule.source.endsWith('*')
    ? {
        message: `The source captures nothing for the *, so visitors are sent to ${target} itself.`,
      }
    : null;
}

function withCaptures(rule: RuleFields, target: string): string {
  const offered = capturesOffered(rule);
  if (rule.match === 'pattern') {
    const { placeholders } = parsePattern(rule.source);
    const rests = placeholders.filter(({ type }) => type === 'rest');
    const forStars = (rests.length > 0 ? rests : placeholders).map(({ name }) => name);
    return withPlaceholders(target, rule.source, forStars);
  }
  const named = withPlaceholders(target, offered.join(''), []);
  if (!offered.includes('$1')) return named;
  // The rest of a prefix brings its own slash.
  return named.replace(/\/(?:\*+|:splat\b)/, (_, at: number) =>
    rule.match === 'prefix' && at > 0 ? '$1' : '/$1',
  );
}
