// What outside CMSs send, and what they get back. Runs in the browser too.
import { z } from 'zod';
import { PAGE_KINDS, redirectStatusSchema } from '@/lib/core/model/content-schema';
import { flag } from '@/lib/core/model/query-parameters';
import { line, urlLine } from '@/lib/core/model/rule-fields';
import { contentReportSchema, dryRunSchema, id } from './schema';

export const MAX_SYNC_MEGABYTES = 50;
export const MAX_SYNCED_PAGES = 200_000;

const address = urlLine(2048 * 12).min(1, 'Enter a path or a whole URL.');
const force = flag.describe('Goes ahead even if over half of the pages would be removed');

export const syncOptionsSchema = dryRunSchema.extend({ force: force.default(false) });
export type SyncOptions = Partial<z.output<typeof syncOptionsSchema>>;

/** Other fields are ignored, so that a CMS can send its pages as it has them. */
export const outsidePageSchema = z.object({
  id: z.union([line(500).min(1), z.int().transform(String)], "Give the page's id in the CMS."),
  path: address,
  title: z.string().nullish(),
  kind: z.enum(PAGE_KINDS).optional(),
});
export type OutsidePage = z.output<typeof outsidePageSchema>;

export const siteContentSchema = z.strictObject({
  pages: z.array(outsidePageSchema).max(MAX_SYNCED_PAGES, 'A site can have 200,000 synced pages.'),
  force: force.optional(),
});

const foomoExportSchema = z.record(z.string(), z.unknown()).describe('A node for each dimension');

export const foomoExportsSchema = z.strictObject({
  old: foomoExportSchema.optional().describe('Needed only if it was not the last one sent'),
  new: foomoExportSchema,
  sites: z
    .record(z.string(), id)
    .refine((sites) => Object.keys(sites).length > 0, 'Map a dimension to the id of a site.')
    .describe("The id of each dimension's site. Other dimensions are left out"),
});
export type FoomoExports = z.output<typeof foomoExportsSchema>;

export const syncReportSchema = contentReportSchema.extend({
  moved: z.int(),
  added: z.int(),
  removed: z.int(),
});
export type SyncReport = z.infer<typeof syncReportSchema>;
export type SyncCounts = Pick<SyncReport, 'moved' | 'added' | 'removed'>;

export const sitemapReportSchema = syncReportSchema.extend({
  skipped: z.int().describe('URLs that cannot be pages of this site. The warnings say why'),
});
export type SitemapReport = z.infer<typeof sitemapReportSchema>;

export const urlChangeSchema = z.strictObject({
  oldUrl: address,
  newUrl: address,
  status: redirectStatusSchema.optional(),
});
export type UrlChange = z.output<typeof urlChangeSchema>;
