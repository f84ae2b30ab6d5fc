import {
  hostsServing,
  parseAddress,
  splitOrigin,
  type MatchContext,
  type RedirectRequest,
  type Rule,
} from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';

/** A host that a rule's `host` stands for: `*.example.com` gives one of its sub-domains. */
export function exampleHost(ruleHost: string): string {
  return ruleHost.replace(/^\*\./, 'any.');
}

/** A rule's examples, moved to each of these other hosts that it also serves. */
export function examplesOn(
  { settings }: MatchContext,
  rule: Rule,
  hosts: readonly string[],
): RedirectRequest[] {
  const served = hosts
    .filter((host) => host !== '*' && host !== rule.host)
    .map(exampleHost)
    .filter((host) => {
      const address = parseAddress(`https://${host}`);
      return address !== null && hostsServing(address, settings).includes(rule.host);
    });
  return (served.length > 0 ? exampleRequests(rule) : []).flatMap((example) => {
    const [origin, rest] = splitOrigin(example.url);
    return served.map((host) => ({ ...example, url: `${origin.split('//')[0]}//${host}${rest}` }));
  });
}
