/** The settings that change how requests are answered. */
export interface MatchSettings {
  /** Names that a query rule ignores unless its source has them. A final `*` is any ending. */
  trackingParameters: readonly string[];
  /** A rule for `example.com` also serves `www.example.com`. */
  serveWww: boolean;
  /** The hosts that these rules answer for, beside those of sites and rules. Loops are followed there. */
  servedHosts: readonly string[];
  flattenChains: boolean;
  /** Globs of paths on which no manual or imported rule fires. */
  restrictedSources: readonly string[];
  trailingSlash: 'keep' | 'add' | 'remove';
}

export const DEFAULT_MATCH_SETTINGS: MatchSettings = {
  trackingParameters: [
    'utm_*',
    'gclid',
    'fbclid',
    'msclkid',
    '_ga',
    '_gl',
    'gad_*',
    'gbraid',
    'wbraid',
    'dclid',
    'srsltid',
    'mc_cid',
    'mc_eid',
    '_hsenc',
    '_hsmi',
    'ttclid',
    'twclid',
    'li_fat_id',
    'igshid',
    'yclid',
  ],
  serveWww: true,
  servedHosts: [],
  flattenChains: true,
  restrictedSources: [],
  trailingSlash: 'keep',
};

export interface ShortLinkSettings {
  /** Where new short links are made, as in `/go`. */
  shortLinkPath: string;
  /** Where they were made before. Those links stay short links, since they may be in print. */
  formerShortLinkPaths: readonly string[];
  /** Where an unknown or disabled key leads. Null lets the request pass. */
  shortLinkFallback: string | null;
}

/** All that a process needs to answer visitors. The feed carries these and no others. */
export interface ServingSettings extends MatchSettings, Partial<ShortLinkSettings> {
  permanentCacheSeconds: number;
  countHits: boolean;
}

export const DEFAULT_SERVING_SETTINGS: Required<ServingSettings> = {
  ...DEFAULT_MATCH_SETTINGS,
  permanentCacheSeconds: 3600,
  countHits: true,
  shortLinkPath: '/go',
  formerShortLinkPaths: [],
  shortLinkFallback: null,
};
