import { z } from 'zod';
import { withoutInvisible } from '@/lib/base/invisible';
import { pagingSchema } from '@/lib/core/model/query-parameters';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import { ruleInputSchema } from '@/lib/core/model/rule-schema';
import { redirectFilterSchema } from '@/lib/features/redirects/filter-schema';

const keySchema = z
  .string()
  .trim()
  .overwrite(withoutInvisible)
  .regex(/^[\w-]*$/, 'Use only the letters A to Z, digits, - and _.')
  .min(5, 'Use five characters or more.')
  .max(100, 'Use at most 100 characters.');

export const newShortLinkSchema = z.strictObject({
  ...ruleInputSchema.pick({
    host: true,
    target: true,
    status: true,
    keepQuery: true,
    enabled: true,
    startsAt: true,
    endsAt: true,
    protected: true,
    description: true,
    tags: true,
  }).shape,
  key: keySchema.optional().describe('Case-sensitive. A new link without one gets a random one'),
});
export type NewShortLink = z.infer<typeof newShortLinkSchema>;

export const shortLinkPatchSchema = newShortLinkSchema.extend({ version: z.int().optional() });
export type ShortLinkPatch = z.infer<typeof shortLinkPatchSchema>;

export const shortLinkSchema = redirectSchema.extend({
  key: z.string(),
  url: z.string().describe('The address to share'),
  targetUrl: z.string().nullish(),
});
export type ShortLink = z.infer<typeof shortLinkSchema>;

export const shortLinkQuerySchema = z.object({
  ...redirectFilterSchema.pick({ q: true, host: true, enabled: true, tag: true }).shape,
  ...pagingSchema.shape,
});
export type ShortLinkQuery = z.infer<typeof shortLinkQuerySchema>;
