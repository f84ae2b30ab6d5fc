import { Buckets } from '@/lib/base/buckets';
import type { Condition, Rule, RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import { hostsServing } from '../url/hosts';
import { hostsNaming } from '../url/origin';
import { ExactIndex } from './exact-index';
import { duplicateKey } from './keys';
import { OutlineIndex } from './outline-index';
import type { RuleSource } from './rule-source';

const MAX_QUERY_RULES_NEAR = 50;
/** Far beyond what can be saved. The tree is walked by recursion, one level for each segment. */
const MAX_SEGMENTS = 2100;

interface HostRules {
  exact: ExactIndex;
  others: OutlineIndex;
  count: number;
  enabledCount: number;
}

/** All rules, held so that neither a lookup nor a change costs more as they grow in number. */
export class RuleIndex implements RuleSource {
  private readonly byId = new Map<string, Rule>();
  private readonly byHost = new Map<string, HostRules>();
  /** Exact rules are left out, to save memory: their own hash finds their duplicates. */
  private readonly byDuplicateKey = new Buckets<string, Rule>();
  /** The hosts that have rules, for each list of those that serve an origin. */
  private servingHosts = new WeakMap<readonly string[], HostRules[]>();

  get size(): number {
    return this.byId.size;
  }

  get(id: string): Rule | undefined {
    return this.byId.get(id);
  }

  values(): Iterable<Rule> {
    return this.byId.values();
  }

  /** Inserts, or replaces by id. The rule must not change afterwards. A bad one never matches. */
  put(rule: Rule): void {
    this.unfile(this.byId.get(rule.id));
    this.byId.set(rule.id, rule);
    if (!canBeFiled(rule)) return;
    let host = this.byHost.get(rule.host);
    if (host === undefined) {
      host = { exact: new ExactIndex(), others: new OutlineIndex(), count: 0, enabledCount: 0 };
      this.byHost.set(rule.host, host);
      this.servingHosts = new WeakMap();
    }
    host.count += 1;
    if (rule.enabled) host.enabledCount += 1;
    if (rule.match === 'exact') return host.exact.add(rule);
    host.others.add(rule);
    this.byDuplicateKey.add(duplicateKey(rule), rule);
  }

  remove(id: string): void {
    this.unfile(this.byId.get(id));
    this.byId.delete(id);
  }

  duplicatesOf(fields: RuleFields): Rule[] {
    if (!fields.enabled) return [];
    const alike =
      (fields.match === 'exact' && this.byHost.get(fields.host)?.exact.alike(fields)) || [];
    if (fields.match === 'exact' && alike.length === 0) return alike;
    const key = duplicateKey(fields);
    this.byDuplicateKey.collect(key, alike);
    return alike.filter((rule) => rule.enabled && duplicateKey(rule) === key);
  }

  namesHost(host: string): boolean {
    return hostsNaming(host).some((ruleHost) => this.countEnabled(ruleHost) > 0);
  }

  hosts(): Iterable<string> {
    return this.byHost.keys();
  }

  /** How many enabled rules have just this as their `host`. */
  countEnabled(ruleHost: string): number {
    return this.byHost.get(ruleHost)?.enabledCount ?? 0;
  }

  candidates(address: Address, settings: MatchSettings): Rule[] {
    const found: Rule[] = [];
    for (const host of this.hostsFor(address, settings)) {
      host.exact.collect(address, settings.trackingParameters, found);
      host.others.collect(address, found);
    }
    return found;
  }

  queryRulesNear(address: Address, settings: MatchSettings): Rule[] {
    const hosts = this.hostsFor(address, settings);
    const found: Rule[] = [];
    for (const index of hosts.flatMap(({ exact, others }) => [exact, others])) {
      for (const rule of index.queryRulesAt(address)) {
        if (found.push(rule) >= MAX_QUERY_RULES_NEAR) return found;
      }
    }
    return found;
  }

  private hostsFor(address: Address, settings: MatchSettings): HostRules[] {
    const names = hostsServing(address, settings);
    let hosts = this.servingHosts.get(names);
    if (hosts === undefined) {
      hosts = names.flatMap((name) => this.byHost.get(name) ?? []);
      this.servingHosts.set(names, hosts);
    }
    return hosts;
  }

  private unfile(rule: Rule | undefined): void {
    const host = rule && canBeFiled(rule) && this.byHost.get(rule.host);
    if (!host) return;
    host.count -= 1;
    if (rule.enabled) host.enabledCount -= 1;
    if (host.count === 0) {
      this.byHost.delete(rule.host);
      this.servingHosts = new WeakMap();
    }
    if (rule.match === 'exact') return host.exact.delete(rule);
    host.others.delete(rule);
    this.byDuplicateKey.delete(duplicateKey(rule), rule);
  }
}

/** Rules come from storage and over the network, where their type is only a promise. */
export function canBeFiled({ id, source, match, conditions, requirements }: Rule): boolean {
  if (typeof id !== 'string' || typeof source !== 'string' || source === '') return false;
  if (match !== 'exact' && source.split('/').length > MAX_SEGMENTS) return false;
  return (
    Array.isArray(conditions) &&
    Array.isArray(requirements) &&
    conditions.every((row?: Partial<Condition>) => row && isText(row.name) && isText(row.value)) &&
    requirements.every(Boolean)
  );
}

function isText(value: unknown): boolean {
  return typeof (value ?? '') === 'string';
}
