import { Tally } from '@/lib/base/tally';
import type { Rule, RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import { hostsNaming } from '../url/origin';
import { canBeFiled, RuleIndex } from './rule-index';
import type { RuleSource } from './rule-source';

/** An index with pending changes laid over it. The index itself is untouched until `commit`. */
export class StagedRules implements RuleSource {
  private readonly base: RuleIndex;
  private readonly pending = new RuleIndex();
  /** Each id that was put or removed, with the rule of the base that this hides. */
  private readonly changed = new Map<string, Rule | undefined>();
  private readonly hiddenByHost = new Tally();

  constructor(base: RuleIndex) {
    this.base = base;
  }

  put(rule: Rule): void {
    this.hide(rule.id);
    this.pending.put(rule);
  }

  remove(id: string): void {
    this.hide(id);
    this.pending.remove(id);
  }

  /** Moves the changes into the base, one for each yield. Answers are the same at every step. */
  *commit(): Generator<void> {
    for (const [id, hidden] of this.changed) {
      const rule = this.pending.get(id);
      if (rule) this.base.put(rule);
      else this.base.remove(id);
      this.pending.remove(id);
      this.changed.delete(id);
      this.countHidden(hidden, -1);
      yield;
    }
  }

  get(id: string): Rule | undefined {
    return (this.changed.has(id) ? this.pending : this.base).get(id);
  }

  duplicatesOf(fields: RuleFields): Rule[] {
    return this.merge((index) => index.duplicatesOf(fields));
  }

  namesHost(host: string): boolean {
    return (
      this.pending.namesHost(host) ||
      hostsNaming(host).some((name) => this.base.countEnabled(name) > this.hiddenByHost.count(name))
    );
  }

  hosts(): Iterable<string> {
    return new Set([...this.base.hosts(), ...this.pending.hosts()]);
  }

  candidates(address: Address, settings: MatchSettings): Rule[] {
    return this.merge((index) => index.candidates(address, settings));
  }

  queryRulesNear(address: Address, settings: MatchSettings): Rule[] {
    return this.merge((index) => index.queryRulesNear(address, settings));
  }

  private merge(find: (index: RuleIndex) => Rule[]): Rule[] {
    return [...find(this.base).filter(({ id }) => !this.changed.has(id)), ...find(this.pending)];
  }

  private hide(id: string): void {
    if (this.changed.has(id)) return;
    const hidden = this.base.get(id);
    this.changed.set(id, hidden);
    this.countHidden(hidden, 1);
  }

  private countHidden(rule: Rule | undefined, amount: number): void {
    if (rule?.enabled && canBeFiled(rule)) this.hiddenByHost.add(rule.host, amount);
  }
}
