import { pathKey } from '@/lib/core/engine';
import type { RequiredLiteral } from '@/lib/core/engine/analysis';

/** With more, comparing each path with them all costs more than the work that it saves. */
const MAX_LITERALS = 20;

/** A quick test that is false only for a path which none of these can match. */
export function fitsAny<Item>(
  items: readonly Item[],
  literalOf: (item: Item) => RequiredLiteral,
): (path: string) => boolean {
  if (items.length > MAX_LITERALS) return () => true;
  const literals = items.map(literalOf);
  return (path) => {
    const key = pathKey(path);
    return literals.some(({ text, at }) =>
      at === 'anywhere' ? key.includes(text) : key.startsWith(text),
    );
  };
}
