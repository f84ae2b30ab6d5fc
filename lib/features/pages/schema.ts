// Runs in the browser too.
import { z } from 'zod';
import {
  PAGE_KINDS,
  pageSchema,
  siteSchema,
  siteSettingsShape,
} from '@/lib/core/model/content-schema';
import { findSlugProblem, MAX_PATH_LENGTH } from '@/lib/core/model/page-paths';
import { flag, pagingSchema } from '@/lib/core/model/query-parameters';
import { line, urlLine } from '@/lib/core/model/rule-fields';
import { listedRedirectSchema } from '@/lib/core/model/target-url';
import { tidyHost, tidyTarget } from '@/lib/core/model/tidy';

export const MAX_FILE_MEGABYTES = 25;
const MAX_BODY_LENGTH = 500_000;
/** The lists in a change's report end here. Its `totals` count all. */
export const MAX_LISTED = 1000;

export const id = z.union([line(20), z.int().transform(String)], 'Give an id.');

export const dryRunSchema = z.object({
  dryRun: flag.default(false).describe('Reports what would happen, and changes nothing'),
});

const hostSchema = line(300).transform((text, context) => {
  const host = tidyHost(text);
  if (host.problem === undefined && !host.value.startsWith('*')) return host.value;
  context.addIssue('Write the one host that the site has, such as example.com.');
  return z.NEVER;
});

const slugSchema = urlLine(255)
  .transform((text) => text.normalize().replace(/^\/|\/$/g, ''))
  .superRefine((slug, context) => {
    const problem = findSlugProblem(slug);
    if (problem) context.addIssue(problem);
  });

const basePathSchema = urlLine(255).transform((text, context) => {
  const slugs = text.normalize().split('/').filter(Boolean);
  const problem = slugs.map(findSlugProblem).find(Boolean);
  if (problem) context.addIssue(problem);
  return slugs.map((slug) => `/${slug}`).join('');
});

export const sitePatchSchema = z
  .strictObject({
    name: line(200).min(1, 'Give the site a name.'),
    host: hostSchema,
    basePath: basePathSchema,
    locale: line(35).regex(
      /^([a-z]{2,3}([-_][a-z\d]+)*)?$/i,
      'Write a locale such as de or en-GB.',
    ),
    ...siteSettingsShape,
  })
  .partial();
export type SitePatch = z.output<typeof sitePatchSchema>;

export const newSiteSchema = sitePatchSchema.required({ name: true, host: true });
export type NewSite = z.output<typeof newSiteSchema>;

export const treeItemSchema = pageSchema.extend({
  hasChildren: z.boolean(),
  hiddenBy: z
    .object({ ruleId: z.string().nullable() })
    .nullable()
    .describe('The redirect that answers at its URL. The id is null outside your hosts'),
});
export type TreeItem = z.infer<typeof treeItemSchema>;

export const pageDetailsSchema = treeItemSchema.extend({
  body: z.string().describe('Markdown'),
  ancestors: z.array(pageSchema).describe('From the top down'),
});
export type PageDetails = z.infer<typeof pageDetailsSchema>;

export const pageQuerySchema = z.object({
  siteId: id.optional(),
  parentId: id.optional().describe('A page, for its children, or "root" for the top level'),
  q: urlLine(MAX_PATH_LENGTH).optional().describe('Text in the title or path'),
  kind: z.enum(PAGE_KINDS).optional(),
  published: flag.optional(),
  ...pagingSchema.shape,
});
export type PageQuery = z.output<typeof pageQuerySchema>;

const titleSchema = line(500).min(1, 'Give it a title.');
const bodySchema = z.string().max(MAX_BODY_LENGTH, 'Use at most 500,000 characters.');

export const newPageSchema = z.strictObject({
  siteId: id,
  parentId: id.nullable().default(null),
  slug: slugSchema,
  title: titleSchema,
  body: bodySchema.default(''),
  published: z.boolean().default(true),
});
export type NewPage = z.output<typeof newPageSchema>;

export const newFileSchema = z.object({
  siteId: id,
  parentId: id.nullable().default(null),
  slug: slugSchema.refine(Boolean, 'Give the file a name.').describe('Such as prices.pdf'),
  title: titleSchema.optional(),
  published: flag.default(true),
});
export type NewFile = z.output<typeof newFileSchema>;

const targetSchema = urlLine(8192)
  .min(1, 'Enter where visitors should go.')
  .transform((text, context) => {
    const target = tidyTarget(text);
    if (target.problem === undefined) return target.value;
    context.addIssue(target.problem);
    return z.NEVER;
  });

const insteadSchema = z
  .strictObject({
    target: targetSchema.optional(),
    status: z.literal(410).optional(),
    retarget: z
      .boolean()
      .optional()
      .describe('Also change the redirects that lead to the page, except protected ones'),
  })
  .refine(
    ({ target, status }) => (target === undefined) !== (status === undefined),
    'Give either a target or the status 410.',
  )
  .describe('What visitors get once the page is gone. Without it, a 404');
export type Instead = z.output<typeof insteadSchema>;

export const pageRemovalSchema = z.strictObject({
  instead: insteadSchema.optional(),
  version: z.int().optional().describe('Refused with 409 if the page has moved on'),
});
export type PageRemoval = z.output<typeof pageRemovalSchema>;

export const pagePatchSchema = pageRemovalSchema.extend({
  slug: slugSchema.optional(),
  parentId: id.nullable().optional(),
  title: titleSchema.optional(),
  body: bodySchema.optional(),
  published: z.boolean().optional(),
});
export type PagePatch = z.output<typeof pagePatchSchema>;

export const contentReportSchema = z.object({
  redirects: z.array(listedRedirectSchema).describe('Created, or given a new target'),
  retired: z.array(listedRedirectSchema).describe('Automatic redirects that were in the way'),
  pointing: z.array(listedRedirectSchema).describe('Rules that led to a page that goes'),
  warnings: z.array(z.object({ message: z.string(), ruleId: z.string().optional() })),
  totals: z.object({
    pages: z.int(),
    redirects: z.int(),
    retired: z.int(),
    pointing: z.int(),
    warnings: z.int(),
  }),
  changeId: z.string().nullable(),
});
export type ContentReport = z.infer<typeof contentReportSchema>;

export const createdPageSchema = pageSchema.extend(contentReportSchema.shape);
export type CreatedPage = z.infer<typeof createdPageSchema>;

export const pageChangeSchema = contentReportSchema.extend({ page: pageSchema });
export type PageChange = z.infer<typeof pageChangeSchema>;

export const savedSiteSchema = siteSchema.extend(contentReportSchema.shape);
export type SavedSite = z.infer<typeof savedSiteSchema>;
