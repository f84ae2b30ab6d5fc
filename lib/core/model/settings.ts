import { z } from 'zod';
import {
  DEFAULT_SERVING_SETTINGS,
  RULE_DEFAULTS,
  STATUSES,
  isRedirectStatus,
} from '@/lib/core/engine';
import { shortLinkSettingsSchema } from './short-link-settings';
import { statusSchema } from './status-schema';
import { tidyHost } from './tidy';
import { DEFAULT_UPKEEP_SETTINGS, upkeepSettingsSchema } from './upkeep-settings';

const addressRangeSchema = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
const isAddressRange = (text: string): boolean => addressRangeSchema.safeParse(text).success;

const YEAR_IN_SECONDS = 365 * 24 * 3600;

const hostSchema = z
  .string()
  .trim()
  .max(300)
  .transform((text, context) => {
    const host = tidyHost(text);
    if (host.problem === undefined && host.value !== '*') return host.value;
    context.addIssue(`"${text}" is not a host. Write example.com or *.example.com.`);
    return z.NEVER;
  })
  .pipe(z.string());
const hostListSchema = z.array(hostSchema).max(1000);

export const settingsFieldsSchema = z.strictObject({
  defaultStatus: statusSchema.refine(isRedirectStatus, 'The default must be a redirect status.'),
  defaultKeepQuery: z.boolean(),
  defaultCaseSensitive: z.boolean(),
  defaultStrictSlash: z.boolean(),
  statuses: z.array(statusSchema).min(1, 'Offer at least one status.'),
  trackingParameters: z
    .array(
      z
        .string()
        .trim()
        .max(100)
        .regex(/^[^\s&=*]+\*?$/, 'Write a parameter name, such as gclid or utm_*.'),
    )
    .max(200),
  serveWww: z.boolean(),
  servedHosts: hostListSchema.describe(
    'The hosts that these redirects answer for, beside those of sites and redirects',
  ),
  externalHosts: hostListSchema.describe(
    'Hosts that another server answers for, so that no loop is feared there',
  ),
  flattenChains: z.boolean(),
  restrictedSources: z
    .array(z.string().trim().max(500).regex(/^[/*]/, 'Start with a slash, as in /checkout/*.'))
    .max(200),
  checkTargets: z.boolean(),
  allowedAddresses: z
    .array(
      z
        .string()
        .trim()
        .refine(isAddressRange, 'Write an IP address, or a range such as 10.0.0.0/24.'),
    )
    .max(200),
  trailingSlash: z.enum(['keep', 'add', 'remove']),
  permanentCacheSeconds: z.int().min(0).max(YEAR_IN_SECONDS),
  countHits: z.boolean(),
  ignoredPaths: z
    .array(
      z
        .string()
        .trim()
        .max(500)
        .regex(
          /^(?:[/*]|[\w.*-]+(?::\d+)?\/)[^#]*$/,
          'Write a path without a #, as in /feed/*, /?s=*, *.map or example.com/old/*.',
        ),
    )
    .max(200),
  ...shortLinkSettingsSchema.shape,
  ...upkeepSettingsSchema.shape,
});

export const settingsSchema = settingsFieldsSchema.refine(
  (settings) => settings.statuses.includes(settings.defaultStatus),
  { path: ['defaultStatus'], error: 'The default must be one of the statuses on offer.' },
);

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  ...DEFAULT_SERVING_SETTINGS,
  trackingParameters: [...DEFAULT_SERVING_SETTINGS.trackingParameters],
  restrictedSources: [...DEFAULT_SERVING_SETTINGS.restrictedSources],
  formerShortLinkPaths: [...DEFAULT_SERVING_SETTINGS.formerShortLinkPaths],
  servedHosts: [],
  externalHosts: [],
  defaultStatus: RULE_DEFAULTS.status,
  defaultKeepQuery: RULE_DEFAULTS.keepQuery,
  defaultCaseSensitive: RULE_DEFAULTS.caseSensitive,
  defaultStrictSlash: RULE_DEFAULTS.strictSlash,
  statuses: [...STATUSES],
  checkTargets: false,
  allowedAddresses: [],
  ignoredPaths: [],
  ...DEFAULT_UPKEEP_SETTINGS,
};

/**
 * Settings from the history, as migration 027 would have left them: the default tracking parameters
 * of 0.1.0 stand for the current default. Only that release wrote settings without `servedHosts`.
 */
export function upgradeSettings(recorded: Settings): Settings {
  const hasFirstDefault =
    !Object.hasOwn(recorded, 'servedHosts') &&
    recorded.trackingParameters.join() === 'utm_*,gclid,fbclid,msclkid';
  const { trackingParameters } = hasFirstDefault ? DEFAULT_SETTINGS : recorded;
  return { ...recorded, trackingParameters };
}
