/** The settings that change how requests are answered. */
export interface MatchSettings {
  /** Names that a query rule ignores unless its source has them. A final `*` is any ending. */
  trackingParameters: readonly string[];
  /** A rule for `example.com` also serves `www.example.com`. */
  serveWww: boolean;
  flattenChains: boolean;
  /** Globs of paths on which no manual or imported rule fires. */
  restrictedSources: readonly string[];
  trailingSlash: 'keep' | 'add' | 'remove';
}

export const DEFAULT_MATCH_SETTINGS: MatchSettings = {
  trackingParameters: ['utm_*', 'gclid', 'fbclid', 'msclkid'],
  serveWww: true,
  flattenChains: true,
  restrictedSources: [],
  trailingSlash: 'keep',
};
