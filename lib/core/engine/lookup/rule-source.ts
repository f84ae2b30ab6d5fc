import type { Rule, RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';

/** A set of rules that can be asked about a request. It holds disabled rules too. */
export interface RuleSource {
  get(id: string): Rule | undefined;
  /** The enabled rules of which these fields are a duplicate. None if the fields are disabled. */
  duplicatesOf(fields: RuleFields): Rule[];
  /** Whether an enabled rule names this host: itself, without its `www.`, or by `*.domain`. */
  namesHost(host: string): boolean;
  /** The `host` of each rule, and perhaps of some removed ones. */
  hosts(): Iterable<string>;
  /**
   * A new, unordered list of rules for the address's host. It holds all whose source matches, or
   * would if case and trailing slash were ignored, and few others.
   */
  candidates(address: Address, settings: MatchSettings): Rule[];
  /** Some rules with `matchQuery` that may match the address's path, whatever its query. */
  queryRulesNear(address: Address, settings: MatchSettings): Rule[];
}
