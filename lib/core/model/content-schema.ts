import { z } from 'zod';

export const redirectStatusSchema = z.literal(
  [301, 302, 303, 307, 308],
  'Use 301, 302, 303, 307 or 308.',
);

export const siteSettingsShape = {
  updateSubPages: z.boolean().describe("Sub-pages' paths follow a slug change"),
  createRedirects: z.boolean().describe('A moved page gets a redirect from its old URL'),
  redirectStatus: redirectStatusSchema,
  redirectLifetimeDays: z.int().min(1).max(36_500).nullable().describe('Null is for ever'),
  redirectsStartDisabled: z.boolean().describe('New redirects wait for review'),
};

export const siteSchema = z.object({
  id: z.string(),
  name: z.string(),
  host: z.string(),
  basePath: z.string().describe('Empty, or as in /de'),
  locale: z.string(),
  ...siteSettingsShape,
});
export type Site = z.infer<typeof siteSchema>;

export const PAGE_KINDS = ['page', 'file'] as const;

/** A node of a site's tree. A rule's target names it as `page:12` or `file:7`. */
export const pageSchema = z.object({
  id: z.string(),
  kind: z.enum(PAGE_KINDS),
  siteId: z.string(),
  parentId: z.string().nullable(),
  slug: z.string().describe('Empty for the home page'),
  host: z.string(),
  path: z.string().describe("Includes the site's base path"),
  title: z.string(),
  published: z.boolean(),
  external: z.boolean().describe('An outside CMS owns it: it is read-only here, and not served'),
  externalId: z.string().nullable(),
  contentHash: z.string().nullable().describe("SHA-256 of the body or of the file's bytes"),
  size: z.int().describe('In bytes'),
  version: z.int(),
  updatedAt: z.string(),
  updatedBy: z.string(),
});
export type Page = z.infer<typeof pageSchema>;
