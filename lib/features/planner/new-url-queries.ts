// A plan's new URLs are the published pages of a site, or else a list that is stored with the plan.
import { slices } from '@/lib/base/slices';
import { referenceTo } from '@/lib/core/model/page-paths';
import { insertRows, scanRows, selectRows, type Table } from '@/lib/platform/db/bulk';
import { publishedOn, selectPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { searchable } from '@/lib/platform/db/redirect-table';
import { contains, sql, type Sql } from '@/lib/platform/db/sql';
import type { StoredPlan } from './find-plan';
import { ofPlan } from './plan-tables';

export interface NewPage {
  /** A full URL, where an editor chose one outside the new site. */
  path: string;
  title?: string;
  /** As in `page:12`, for a page of one of our sites. */
  reference?: string;
}

export function isOutside({ path }: NewPage): boolean {
  return !path.startsWith('/');
}

const PLAN_PAGES: Table<{ planId: string; position: number; path: string; searchText: string }> = {
  name: 'PlanPage',
  key: ['planId', 'position'],
  columns: { planId: 'text', position: 'integer', path: 'text', searchText: 'text' },
};

export function scanListedUrls(queries: Queries, planId: string): AsyncGenerator<NewPage[]> {
  return scanRows(queries, PLAN_PAGES, 'position', ofPlan(planId));
}

export async function replaceListedUrls(
  queries: Queries,
  planId: string,
  pages: readonly NewPage[],
): Promise<void> {
  await queries.planPage.deleteMany({ where: { planId } });
  for (const slice of slices(pages.entries())) {
    const rows = slice.map(([position, { path }]) => {
      return { planId, position, path, searchText: searchable(path) };
    });
    await insertRows(queries, PLAN_PAGES, rows);
  }
}

/** One new URL by its path as it is stored, without reading the others. */
export async function findNewUrl(
  queries: Queries,
  plan: StoredPlan,
  path: string,
): Promise<NewPage | undefined> {
  const where = sql`"path" = ${path} AND ${isNewIn(plan)}`;
  const selection = { where, orderBy: sql`"path"`, limit: 1 };
  if (plan.siteId === null) return (await selectRows(queries, PLAN_PAGES, selection))[0];
  const [page] = await selectPages(queries, selection);
  return page && { path, reference: referenceTo(page) };
}

/** The new URLs that hold all these words, shortest first. */
export function findNewUrlsWith(
  queries: Queries,
  plan: StoredPlan,
  words: readonly string[],
  limit: number,
): Promise<NewPage[]> {
  const where = words.reduce(
    (condition, word) => sql`${condition} AND ${contains('searchText', word)}`,
    isNewIn(plan),
  );
  const selection = { where, orderBy: sql`length("path"), "path"`, limit };
  return plan.siteId === null
    ? selectRows(queries, PLAN_PAGES, selection)
    : selectPages(queries, selection);
}

function isNewIn({ id, siteId }: StoredPlan): Sql {
  return siteId === null ? ofPlan(id) : publishedOn(siteId);
}
