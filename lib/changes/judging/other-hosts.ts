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

/** The same request, with its scheme, to another host. */
export function movedTo(request: RedirectRequest, host: string): RedirectRequest {
  const [origin, rest] = splitOrigin(request.url);
  return { ...request, url: `${origin.split('//')[0]}//${host}${rest}` };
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
  const examples = served.length > 0 ? exampleRequests(rule) : [];
  return examples.flatMap((example) => served.map((host) => movedTo(example, host)));
}
