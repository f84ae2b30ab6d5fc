import type { Context } from '@/lib/instance/instance';
import { createRedirect } from '@/lib/redirects/create-redirect';
import { getRedirect } from '@/lib/redirects/get-redirect';
import { blankRule } from '@/lib/rules/defaults';
import type { RuleInput } from '@/lib/rules/schema';

export const add = (
  context: Context,
  source: string,
  target: string | null,
  more: Partial<RuleInput> = {},
) => createRedirect(context, { source, target, ...more });

export const integrityOf = async (context: Context, { id }: { id: string }) =>
  (await getRedirect(context, id)).integrity;

export const draft = (context: Context, source: string, target: string) => ({
  ...blankRule(context.live.settings),
  source,
  target,
});
