import type { Context } from '@/lib/changes/context/instance';
import { blankRule } from '@/lib/core/model/defaults';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';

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
