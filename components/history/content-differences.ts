import { statusName } from '@/components/shared/labels';
import { countOf } from '@/lib/base/count-of';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { differences, type Difference, type Wordings } from './differences';

const SITE_WORDINGS: Wordings<Omit<Site, 'id'>> = {
  name: { label: 'Name' },
  host: { label: 'Host', mono: true },
  basePath: { label: 'Base path', mono: true },
  locale: { label: 'Locale' },
  updateSubPages: { label: 'Sub-pages follow a slug change' },
  createRedirects: { label: 'Create redirects' },
  redirectStatus: { label: 'Status of new redirects', words: statusName },
  redirectLifetimeDays: {
    label: 'New redirects last',
    words: (days) => (days === null ? 'For ever' : countOf(days, 'day')),
  },
  redirectsStartDisabled: { label: 'New redirects start disabled' },
};

const PAGE_WORDINGS: Wordings<Pick<Page, 'title' | 'host' | 'path' | 'published' | 'contentHash'>> =
  {
    title: { label: 'Title' },
    host: { label: 'Host', mono: true },
    path: { label: 'Path', mono: true },
    published: { label: 'Published' },
    contentHash: {
      label: 'Content',
      words: (hash) => (hash ? `Version ${hash.slice(0, 7)}` : 'Empty'),
    },
  };

export function siteDifferences(before: Site | null, after: Site | null): Difference[] {
  return changed(SITE_WORDINGS, before, after);
}

export function pageDifferences(before: Page | null, after: Page | null): Difference[] {
  return changed(PAGE_WORDINGS, before, after);
}

function changed<Thing>(
  wordings: Wordings<Thing>,
  before: NoInfer<Thing> | null,
  after: NoInfer<Thing> | null,
): Difference[] {
  const fields = Object.keys(wordings) as (keyof Thing)[];
  const differing = fields.filter((field) => before?.[field] !== after?.[field]);
  return differences(wordings, differing, before, after);
}
