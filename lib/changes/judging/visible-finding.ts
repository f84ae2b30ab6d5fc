import type { RuleSource } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Finding } from './finding';

/** As much of a finding as the actor may see: the first stretch of the way that is on their hosts. */
export function visibleFinding(finding: Finding, rules: RuleSource, actor: Actor): Finding {
  if (actor.hosts.length === 0) return finding;
  const others = finding.others?.map((other) => visibleFinding(other, rules, actor));
  return { ...visiblePart(finding, rules, actor), others };
}

function visiblePart(finding: Finding, rules: RuleSource, actor: Actor): Finding {
  const { integrity, path, ruleIds } = finding;
  const isVisible = ruleIds.map((id) => mayUseHost(actor, rules.get(id)?.host ?? '*'));
  if (!isVisible.includes(false)) return finding;
  if (integrity === 'shadowed') return { ...finding, ruleIds: [], path: [], onHost: undefined };

  const start = isVisible.indexOf(true);
  if (start === -1) return { ...finding, path: [], ruleIds: [], unknownHosts: [], isCut: true };
  const end = [...isVisible, false].indexOf(false, start);
  const seen = path.slice(start, end + 1);
  return {
    ...finding,
    path: seen,
    unknownHosts: finding.unknownHosts?.filter((host) =>
      seen.some((url) => url.includes(`//${host}/`)),
    ),
    ruleIds: ruleIds.slice(start, end),
    isCut: true,
  };
}
