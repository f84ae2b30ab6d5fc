import { Buckets } from '@/lib/base/buckets';
import { HashMap } from '@/lib/base/hash-map';
import { isTracking, parseQuery, queryKey, type Parameter } from '@/lib/base/query-string';
import { Tally } from '@/lib/base/tally';
import { hashPlainPath, hashText, NOT_PLAIN } from '@/lib/base/text-hash';
import { foldCase, splitAt } from '@/lib/base/url-text';
import type { Rule, RuleFields } from '../rule/rule';
import type { Address } from '../url/address';
import { sourceKey } from './outline';

/** The exact rules of one host, hashed by their path and, with `matchQuery`, by their query. */
export class ExactIndex {
  private readonly byPath = new Buckets<number, Rule>(new HashMap());
  private readonly byPathAndQuery = new HashMap<Buckets<string, Rule>>();
  /** Each start of each source's sorted parameter names: `a&`, `a&b&` and so on. */
  private readonly nameLists = new Tally();

  add(rule: Rule): void {
    const path = pathHashOf(rule);
    if (!rule.matchQuery) return this.byPath.add(path, rule);
    const parameters = parametersOf(rule);
    const byQuery = this.byPathAndQuery.get(path) ?? new Buckets();
    this.byPathAndQuery.set(path, byQuery);
    byQuery.add(queryKey(parameters, false), rule);
    this.countNames(parameters, 1);
  }

  delete(rule: Rule): void {
    const path = pathHashOf(rule);
    if (!rule.matchQuery) return this.byPath.delete(path, rule);
    const parameters = parametersOf(rule);
    const byQuery = this.byPathAndQuery.get(path);
    byQuery?.delete(queryKey(parameters, false), rule);
    if (byQuery?.isEmpty) this.byPathAndQuery.delete(path);
    this.countNames(parameters, -1);
  }

  collect(address: Address, trackingParameters: readonly string[], found: Rule[]): void {
    this.byPath.collect(address.hash, found);
    const byQuery = this.byPathAndQuery.get(address.hash);
    if (byQuery === undefined) return;
    for (const parameters of this.possibleQueries(address.parameters, trackingParameters)) {
      byQuery.collect(queryKey(parameters, false), found);
    }
  }

  /** The rules that are hashed as these fields would be. */
  alike(fields: RuleFields): Rule[] {
    const found: Rule[] = [];
    const path = pathHashOf(fields);
    if (!fields.matchQuery) this.byPath.collect(path, found);
    else this.byPathAndQuery.get(path)?.collect(queryKey(parametersOf(fields), false), found);
    return found;
  }

  queryRulesAt({ hash }: Address): Iterable<Rule> {
    return this.byPathAndQuery.get(hash)?.values() ?? [];
  }

  /**
   * A source may name a tracking parameter or not, so each may be kept or left out. Going on only
   * with lists of names that some source has keeps these choices from multiplying.
   */
  private possibleQueries(given: readonly Parameter[], tracking: readonly string[]): Parameter[][] {
    let choices = [{ names: '', parameters: [] as Parameter[] }];
    for (const [name, group] of groupByName(given)) {
      const keeping = choices
        .filter(({ names }) => this.nameLists.count(`${names}${name}&`) > 0)
        .map(({ names, parameters }) => ({
          names: `${names}${name}&`,
          parameters: [...parameters, ...group],
        }));
      choices = isTracking(name, tracking) ? [...choices, ...keeping] : keeping;
    }
    return choices.map(({ parameters }) => parameters);
  }

  private countNames(parameters: readonly Parameter[], amount: number): void {
    let names = '';
    for (const [name] of groupByName(parameters)) this.nameLists.add((names += `${name}&`), amount);
  }
}

function pathHashOf({ source }: RuleFields): number {
  const hash = hashPlainPath(source, 0);
  return hash === NOT_PLAIN ? hashText(sourceKey(source)) : hash;
}

function parametersOf({ source }: RuleFields): readonly Parameter[] {
  return parseQuery(splitAt(source, '?')[1]);
}

/** Sorted by the folded name. */
function groupByName(parameters: readonly Parameter[]): [string, Parameter[]][] {
  const groups = new Map<string, Parameter[]>();
  for (const parameter of parameters) {
    const name = foldCase(parameter.name);
    const group = groups.get(name) ?? [];
    group.push(parameter);
    groups.set(name, group);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}
