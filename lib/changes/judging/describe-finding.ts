import { readableUrl, type RuleSource } from '@/lib/core/engine';
import { EXAMPLE_HOST } from '@/lib/core/engine/analysis';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Finding } from './assess';

const MAX_STEPS_SHOWN = 6;

/** A finding in an editor's words. */
export function describeFinding(finding: Finding, rules: RuleSource): string {
  const { integrity, path, ruleIds, loopsForSome, isCut } = finding;
  const steps = path.slice(0, MAX_STEPS_SHOWN).map(displayUrl);
  if (path.length > steps.length) steps.push('…');
  else if (isCut) steps.push('a redirect on a host outside yours');
  const way = steps.join(' → ');
  switch (integrity) {
    case 'self_reference':
      return `This leads back to its own source, ${way}. Choose another target.`;
    case 'loop':
      return `This makes a loop: ${way}. Choose another target, or change one of the other redirects.`;
    case 'broken_target':
      return path.length > 1
        ? `Its target answers with an error: ${way}.`
        : 'Its page or file is gone.';
    case 'hides_page':
      return `It hides the live page at ${way}.`;
    case 'shadowed': {
      const winner = rules.get(ruleIds[0] ?? '');
      return `It is never used, because ${winner ? describeRule(winner) : 'another redirect'} always wins.`;
    }
    case 'chain':
      return loopsForSome
        ? `Some of its addresses run in a loop, and are not redirected: ${way}.`
        : `Its target is redirected again: ${way}.`;
  }
}

/** An example's address, without the made-up host that stands for "any". */
export function displayUrl(url: string): string {
  return readableUrl(
    url.replace(`https://${EXAMPLE_HOST}`, '').replace(`http://${EXAMPLE_HOST}`, ''),
  );
}
