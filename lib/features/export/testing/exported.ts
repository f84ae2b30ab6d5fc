import type { Context } from '@/lib/changes/context/instance';
import { exportRedirects } from '../export-redirects';
import { listOmissions } from '../list-omissions';
import { exportQuerySchema } from '../schema';

/** An export's text, and the reason for each rule that it lists, by source. */
export async function exported(context: Context, parameters: Record<string, string>) {
  const query = exportQuerySchema.parse(parameters);
  const text = await new Response(exportRedirects(context, query).body).text();
  const { items } = await listOmissions(context, query);
  const reasons = (isPartial: boolean) =>
    Object.fromEntries(
      items
        .filter((item) => item.isPartial === isPartial)
        .map((item) => [item.source, item.reason]),
    );
  return { text, items, leftOut: reasons(false), partial: reasons(true) };
}
