import { createPace } from '@/lib/base/pace';
import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { findHidingRule } from '@/lib/changes/judging/hidden-pages';
import { toLivePage } from '@/lib/changes/replay/index-content';
import type { Page } from '@/lib/core/model/content-schema';
import { mayUseHost } from '@/lib/core/model/permissions';
import { findParentsAmong } from './page-queries';
import type { TreeItem } from './schema';

export async function toTreeItems(context: Context, pages: readonly Page[]): Promise<TreeItem[]> {
  const parentIds = await findParentsAmong(context.db, pages);
  const graph = { ...judgingGraph(context), ignoreIntegrity: false };
  const pace = createPace();
  const items: TreeItem[] = [];
  for (const page of pages) {
    const rule = page.published ? findHidingRule(graph, toLivePage(page), Date.now()) : null;
    const hiddenBy = rule && { ruleId: mayUseHost(context.actor, rule.host) ? rule.id : null };
    items.push({ ...page, hasChildren: parentIds.has(page.id), hiddenBy });
    await pace();
  }
  return items;
}
