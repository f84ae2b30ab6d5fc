import { expect, test } from 'vitest';
import * as tables from '@/lib/core/formats/writers/support-tables';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { FEATURE_EXAMPLES } from '@/lib/testing/feature-examples';
import { openTestInstance } from '@/lib/testing/test-instance';
import { exported } from './testing/exported';

test.each([
  ['netlify', tables.NETLIFY_SUPPORT],
  ['nextjs', tables.NEXTJS_SUPPORT],
  ['cloudflare', tables.CLOUDFLARE_SUPPORT],
])('%s leaves out a rule with a feature that its table refuses', async (format, support) => {
  const context = await openTestInstance();
  const refused = FEATURE_EXAMPLES.filter(({ feature }) => support[feature] !== null);
  expect(refused.length).toBeGreaterThan(0);
  for (const { feature, rule } of refused) {
    const { id } = await createRedirect(context, rule);
    const { leftOut } = await exported(context, { format, defaultHost: 'example.com' });
    expect(leftOut, feature).toEqual({ [rule.source]: support[feature] });
    await deleteRedirect(context, id);
  }
});
