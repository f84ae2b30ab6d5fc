import { joinQuery, parseQuery, significantParameters } from '@/lib/base/query-string';
import { splitAt } from '@/lib/base/url-text';
import {
  hostsOverlap,
  parseAddress,
  pathKey,
  splitOrigin,
  type Address,
  type MatchContext,
  type Rule,
} from '@/lib/core/engine';
import { EXAMPLE_HOST, matchSource } from '@/lib/core/engine/analysis';
import { tidySource } from '@/lib/core/model/tidy';
import type { Search } from './filter-queries';

/** `narrow` finds only the text itself, and the rules that would answer a whole URL. */
export type SearchReach = 'wide' | 'narrow';

/** Works out what a search finds beside its literal text. */
export function readSearch(graph: MatchContext, text: string, reach: SearchReach): Search {
  const tidied = tidySource(text, 'exact');
  if (tidied.problem !== undefined) return { text, ruleIds: [], hosts: [] };
  const { host, source } = tidied.value;
  const origin = host && (splitOrigin(text)[0] || `https://${host}`);
  const ruleIds = origin ? rulesMatching(graph, [origin], source) : [];
  if (reach === 'narrow') return { text, ruleIds, hosts: [] };

  const ruleHosts = [...graph.rules.hosts()].filter((each) => each !== '*');
  const isHostName = host !== undefined && source === '/';
  const lowerCase = text.toLowerCase();
  const hosts = ruleHosts.filter(
    (each) => each.includes(lowerCase) || (isHostName && hostsOverlap(each, host, graph.settings)),
  );
  if (origin) return { text, ruleIds, hosts, target: asTarget(graph, source, host) };
  // A mere word is not asked as a path, or each catch-all rule would turn up in every search.
  if (!/[/?]/.test(text)) return { text, ruleIds, hosts };

  const origins = [EXAMPLE_HOST, ...ruleHosts].map((each) => `https://${each.replace('*', 'any')}`);
  return {
    text,
    ruleIds: rulesMatching(graph, origins, source),
    hosts,
    target: asTarget(graph, source),
  };
}

/** The rules whose source matches on any of the origins, in force or not. */
function rulesMatching(graph: MatchContext, origins: string[], path: string): string[] {
  const found = new Set<string>();
  for (const origin of origins) {
    const address = parseAddress(origin + path);
    if (address === null) continue;
    for (const rule of graph.rules.candidates(address, graph.settings)) {
      if (!found.has(rule.id) && matchesLoosely(graph, rule, address)) found.add(rule.id);
    }
  }
  return [...found];
}

/** Whoever searches does not know which rules are strict about case and the trailing slash. */
function matchesLoosely({ settings }: MatchContext, rule: Rule, address: Address): boolean {
  if (matchSource(rule, address, settings)) return true;
  const isStrict = rule.caseSensitive || rule.strictSlash;
  const loose = isStrict && { ...rule, caseSensitive: false, strictSlash: false };
  return loose && matchSource(loose, address, settings) !== null;
}

/** The URL as a target would hold it: without tracking parameters, fragment or trailing slash. */
function asTarget({ settings }: MatchContext, source: string, host = ''): Search['target'] {
  const [path, query] = splitAt(splitAt(source, '#')[0], '?');
  const key = pathKey(path);
  if (key === '' && host === '') return undefined;
  const parameters = significantParameters(parseQuery(query), [], settings.trackingParameters);
  return { key, parts: [host, joinQuery(parameters)].filter(Boolean) };
}
