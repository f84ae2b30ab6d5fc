import { duplicateKey } from '../lookup/keys';
import type { RuleSource } from '../lookup/rule-source';
import type { Rule, RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';

/** The naive matcher that the index is held against: it offers every rule of the host. */
export class LinearRules implements RuleSource {
  readonly byId = new Map<string, Rule>();

  put(rule: Rule): void {
    this.byId.set(rule.id, rule);
  }

  remove(id: string): void {
    this.byId.delete(id);
  }

  get(id: string): Rule | undefined {
    return this.byId.get(id);
  }

  duplicatesOf(fields: RuleFields): Rule[] {
    const key = duplicateKey(fields);
    return this.all().filter(
      (rule) => fields.enabled && rule.enabled && duplicateKey(rule) === key,
    );
  }

  hosts(): string[] {
    return this.all().map(({ host }) => host);
  }

  namesHost(host: string): boolean {
    return this.all().some((rule) => rule.enabled && rule.host !== '*' && serves(rule, host, true));
  }

  candidates({ origin }: Address, { serveWww }: MatchSettings): Rule[] {
    return this.all().filter((rule) => serves(rule, origin.host, serveWww));
  }

  queryRulesNear(address: Address, settings: MatchSettings): Rule[] {
    return this.candidates(address, settings).filter((rule) => rule.matchQuery);
  }

  private all(): Rule[] {
    return [...this.byId.values()];
  }
}

function serves(rule: Rule, host: string, serveWww: boolean): boolean {
  const given = rule.host.includes(':') ? host : host.replace(/:\d+$/, '');
  if (rule.host.startsWith('*')) return given.endsWith(rule.host.slice(1));
  return given === rule.host || (serveWww && given === `www.${rule.host}`);
}
