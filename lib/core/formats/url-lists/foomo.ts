import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';

export interface FoomoPage {
  id: string;
  path: string;
  title?: string;
}

/** One level only: a recursive schema would overflow the stack on a deep tree. */
const nodeSchema = z.object({
  id: z.union([z.string().min(1), z.int().transform(String)]),
  URI: z.string().nullish(),
  name: z.string().nullish(),
  // Go writes an empty map as null, and PHP as [].
  nodes: z.union([z.record(z.string(), z.unknown()), z.array(z.unknown())]).nullish(),
});

/** The pages in one dimension of a foomo contentserver export. A node without a URI is none. */
export function readFoomoDimension(root: unknown, dimension: string): FoomoPage[] {
  const pages: FoomoPage[] = [];
  const waiting = [{ key: dimension, value: root }];
  for (const { key, value } of waiting) {
    const node = nodeSchema.safeParse(value).data;
    if (!node) {
      const message = `"${key}" in the dimension "${dimension}" is not a node. A node is {id, URI, name, nodes}.`;
      throw new WaypostError('invalid', message);
    }
    if (node.URI) pages.push({ id: node.id, path: node.URI, title: node.name ?? undefined });
    for (const [childKey, child] of Object.entries(node.nodes ?? {})) {
      waiting.push({ key: childKey, value: child });
    }
  }
  return pages;
}
