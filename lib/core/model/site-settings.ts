import { redirectStatusSchema, type Site } from './content-schema';
import type { Settings } from './settings';

/** What a site decides about slug changes. */
export type SiteSettings = Omit<Site, 'id' | 'name' | 'host' | 'basePath' | 'locale'>;

export function defaultSiteSettings({ defaultStatus }: Settings): SiteSettings {
  return {
    updateSubPages: true,
    createRedirects: true,
    redirectStatus: redirectStatusSchema.catch(301).parse(defaultStatus),
    redirectLifetimeDays: null,
    redirectsStartDisabled: false,
  };
}
