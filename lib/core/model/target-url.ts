import { z } from 'zod';
import { parseTarget, readableUrl, type ContentSource } from '@/lib/core/engine';
import { redirectSchema } from './rule-fields';

/** A rule, with the present address of the page or file that it leads to. */
export const listedRedirectSchema = redirectSchema.extend({
  targetUrl: z.string().nullable().describe('Null unless the target is a published page or file'),
});
export type ListedRedirect = z.infer<typeof listedRedirectSchema>;

/** Anything that knows where pages are. */
export interface PageUrls {
  content?: Pick<ContentSource, 'urlOf'>;
}

/** Adds the present address of the rule's page or file: `page:12` tells a reader nothing. */
export function withTargetUrl<Rule extends { target: string | null }>(
  { content }: PageUrls,
  rule: Rule,
): Rule & { targetUrl: string | null } {
  const { reference, rest: additions } = parseTarget(rule.target ?? '');
  const url = reference && content?.urlOf(reference);
  return { ...rule, targetUrl: url ? readableUrl(url) + additions : null };
}
