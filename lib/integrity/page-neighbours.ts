import type { ContentSource, LivePage } from '@/lib/engine/context';
import { pathKey, requiredLiteral } from '@/lib/engine/keys';
import { sourceKey } from '@/lib/engine/outline';
import type { RuleFields } from '@/lib/engine/rule';

/** The references of the live pages that these rules may answer for. */
export function pagesUnder(content: ContentSource, rules: readonly RuleFields[]): string[] {
  const pages: LivePage[] = rules.flatMap(({ match, source }) =>
    match === 'exact' ? content.pagesAt(sourceKey(source)) : [],
  );
  const texts = rules.flatMap((rule) => (rule.match === 'exact' ? [] : requiredLiteral(rule).text));
  for (const page of texts.length > 0 ? content.pages() : []) {
    const key = pathKey(page.path);
    if (texts.some((text) => key.includes(text))) pages.push(page);
  }
  return pages.map(({ reference }) => reference);
}
