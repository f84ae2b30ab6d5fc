import { z } from 'zod';
import { requirePermission } from '@/lib/access/permissions';
import { explain } from '@/lib/engine/explain';
import type { Context } from '@/lib/instance/instance';

export const testRequestSchema = z.strictObject({
  url: z.url({
    protocol: /^https?$/,
    error: 'Write a whole address, as in https://example.com/old.',
  }),
  method: z.string().max(20).optional(),
  headers: z.record(z.string(), z.string()).optional(),
  at: z.iso.datetime({ offset: true }).optional(),
});

export const testResultSchema = z.object({
  status: z.int().nullable(),
  location: z.string().nullable(),
  ruleId: z.string().nullable(),
  hops: z.array(
    z.object({
      url: z.string(),
      ruleId: z.string(),
      status: z.int(),
      location: z.string().nullable(),
      captures: z.record(z.string(), z.string()),
    }),
  ),
});

/** What a visitor would get. It counts no hit. */
export function testUrl(
  { actor, live }: Context,
  { url, method, headers = {}, at }: z.infer<typeof testRequestSchema>,
): z.infer<typeof testResultSchema> {
  requirePermission(actor, 'read');
  const byName = new Map(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const request = {
    url,
    method,
    headers: { get: (name: string) => byName.get(name.toLowerCase()) ?? null },
  };
  const { answer, hops } = explain(live.current, request, at ? Date.parse(at) : Date.now());
  return {
    status: answer?.status ?? null,
    location: answer?.location ?? null,
    ruleId: answer?.rule.id ?? null,
    hops: hops.map(({ rule, ...hop }) => ({ ...hop, ruleId: rule.id, status: rule.status })),
  };
}
