import { z } from 'zod';
import { SEPARATORS } from '@/lib/core/formats/common/options';
import { tidyHost } from '@/lib/core/model/tidy';
import { redirectFilterSchema } from '@/lib/features/redirects/filter-schema';

export const EXPORT_FORMAT_IDS = [
  'csv',
  'json',
  'netlify',
  'nginx',
  'apache',
  'nextjs',
  'cloudflare',
] as const;
export type ExportFormatId = (typeof EXPORT_FORMAT_IDS)[number];

const exportOptionsSchema = z.object({
  ...redirectFilterSchema.shape,
  format: z
    .enum(EXPORT_FORMAT_IDS, `Use one of these formats: ${EXPORT_FORMAT_IDS.join(', ')}.`)
    .default('csv'),
  defaultHost: z
    .string()
    .trim()
    .transform((text) => tidyHost(text))
    .transform((host) => (host.problem === undefined ? host.value : ''))
    .pipe(z.string().regex(/^[\w.-]+$/, 'Write a host, such as example.com.'))
    .optional()
    .describe('For cloudflare: the host of the redirects that are for any host'),
  separator: z
    .enum(SEPARATORS, 'Use a comma, a semicolon, a tab or a pipe.')
    .optional()
    .describe(
      'For csv: a comma unless given. Excel expects a semicolon where decimals have a comma',
    ),
});

const SEPARATOR_IS_FOR_CSV = { path: ['separator'], error: 'Only the csv format has a separator.' };

function fitsFormat({ format, separator }: z.infer<typeof exportOptionsSchema>): boolean {
  return separator === undefined || format === 'csv';
}

export const exportQuerySchema = exportOptionsSchema
  .extend({
    ids: z
      .string()
      .transform((list) => list.split(','))
      .optional()
      .describe('Only these redirects, separated by commas. For a long list, use POST'),
  })
  .refine(fitsFormat, SEPARATOR_IS_FOR_CSV);
export type ExportQuery = z.infer<typeof exportQuerySchema>;

/** For more ids than a URL can hold. */
export const exportBodySchema = z
  .strictObject({
    ...exportOptionsSchema.shape,
    ids: z.array(z.string()).optional().describe('Only these redirects'),
  })
  .refine(fitsFormat, SEPARATOR_IS_FOR_CSV);

export const omissionsSchema = z.object({
  total: z.int().describe('The redirects that the filter selects'),
  leftOut: z.int(),
  partial: z.int().describe('In the file, but answering some requests otherwise'),
  items: z
    .array(
      z.object({
        id: z.string(),
        host: z.string(),
        source: z.string(),
        reason: z.string(),
        isPartial: z.boolean(),
      }),
    )
    .describe('The first 500 of each kind'),
  caveats: z.array(z.string()).describe('How the format differs for every redirect alike'),
});
export type Omissions = z.infer<typeof omissionsSchema>;
