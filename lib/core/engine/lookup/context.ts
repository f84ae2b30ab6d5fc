import type { Rule } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import type { Origin } from '../url/origin';
import type { Place } from '../url/place';
import type { RuleSource } from './rule-source';

/** A published page or file, as plain data. */
export interface LivePage extends Place {
  /** As a target names it: `page:12` or `file:7`. */
  reference: string;
  /** An outside CMS serves it. */
  external: boolean;
  /** A 0.1.0 server's feed leaves it out. */
  siteId?: string;
}

/** What the engine needs to know of the sites, their pages and their files. */
export interface ContentSource {
  /** The absolute URL of `page:12` or `file:7`. Null if it is deleted or unpublished. */
  urlOf(reference: string): string | null;
  /** Whether one of our sites has exactly this as its host. */
  ownsHost(host: string): boolean;
  /** The pages of any site whose path has this key. */
  pagesAt(key: string): LivePage[];
  pages(): Iterable<LivePage>;
  readonly sites?: readonly { id: string; host: string }[];
  /** The addresses that the target check found gone. */
  readonly brokenTargets?: ReadonlySet<string>;
}

export interface MatchContext {
  rules: RuleSource;
  settings: MatchSettings;
  content?: ContentSource;
  /** Also use rules marked `loop` or `self_reference`, as the integrity check must. */
  ignoreIntegrity?: boolean;
  /** Further origins onto which chains are followed in search of a loop. */
  alsoFollows?(origin: Origin): boolean;
  /** Rules made up for one address. They are tried in order, before all stored ones. */
  supplyRules?(address: Address): Rule[];
}
