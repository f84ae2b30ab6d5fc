import { countOf } from '@/lib/base/count-of';
import { readableUrl, type MatchContext } from '@/lib/core/engine';
import { EXAMPLE_HOST, MAX_HOPS } from '@/lib/core/engine/analysis';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Finding } from './finding';

const MAX_STEPS_SHOWN = 6;

/** A finding in an editor's words. */
export function describeFinding(finding: Finding, graph: MatchContext): string {
  const { integrity, path, unknownHosts = [], loopsForSome } = finding;
  const chain = describeChain(finding);
  switch (integrity) {
    case 'self_reference':
      return `This leads back to its own source, ${chain}. Choose another target.`;
    case 'loop':
      return `This makes a loop: ${chain}. Choose another target, or change one of the other redirects.`;
    case 'broken_target':
      return path.length > 1 ? `${whyBroken(finding)}: ${chain}.` : 'Its page or file is gone.';
    case 'may_loop':
      return `This makes a loop if Waypost also answers for ${unknownHosts.join(' and ') || 'another host'}: ${chain}.`;
    case 'hides_page':
      return `It hides ${describeHidden(finding)}.`;
    case 'shadowed':
      return describeShadowed(finding, graph);
    case 'chain':
      return loopsForSome
        ? `Some of its URLs lead into a loop, and are not redirected: ${chain}.`
        : `Its target is redirected again: ${chain}.`;
  }
}

/** The start of a sentence. */
export function whyBroken({ cause = 'status', path }: Finding): string {
  return {
    content: 'Its page or file is deleted or unpublished',
    status: 'Its target answers with an error',
    checked: 'It ends at a URL that was gone when it was last checked',
    removed: 'It ends at a page that was removed',
    missing: 'It ends at a URL where the site has no page',
    too_long: `It starts a chain of more than ${MAX_HOPS} redirects, so ${displayUrl(path[0] ?? '')} is not redirected at all`,
  }[cause];
}

export function describeHidden({ path, pageCount = 1 }: Finding): string {
  const url = displayUrl(path[0] ?? '');
  return pageCount > 1
    ? `${countOf(pageCount, 'live page')}, such as ${url}`
    : `the live page at ${url}`;
}

export function describeShadowed({ ruleIds, onHost }: Finding, graph: MatchContext): string {
  const winner = graph.rules.get(ruleIds[0] ?? '');
  const name = winner ? describeRule(winner, graph) : 'another redirect';
  return onHost
    ? `It is not used on ${onHost}, because ${name} wins there.`
    : `It is never used, because ${name} always wins.`;
}

/** A long chain loses its middle, since both of its ends matter. */
export function describeChain({ path, isCut, isEndless }: Finding): string {
  const steps = path.map(displayUrl);
  if (steps.length > MAX_STEPS_SHOWN)
    steps.splice(MAX_STEPS_SHOWN - 2, steps.length - MAX_STEPS_SHOWN + 1, '…');
  if (isCut) steps.push('a redirect on a host outside yours');
  else if (isEndless) steps.push('…');
  return steps.join(' → ');
}

/** An example's address, without the made-up host that stands for "any". */
export function displayUrl(url: string): string {
  return readableUrl(
    url.replace(`https://${EXAMPLE_HOST}`, '').replace(`http://${EXAMPLE_HOST}`, ''),
  );
}
