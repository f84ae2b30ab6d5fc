'use client';

import { useMutation } from '@tanstack/react-query';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { treeHref } from '@/components/shared/page-addresses';
import { PageHeader } from '@/components/ui/page-header';
import type { Site } from '@/lib/core/model/content-schema';
import { joinPath } from '@/lib/core/model/page-paths';
import type { PageDetails } from '@/lib/features/pages/schema';
import { NotLoaded } from './not-loaded';
import { PageFields, type PageValues } from './page-fields';
import { PageForm } from './page-form';
import { useReportToast } from './review/use-report-toast';
import { useSites } from './sites/use-sites';
import { suggestSlug } from './suggest-slug';
import { usePage } from './use-pages';

export function NewPage(): ReactNode {
  const query = useSearchParams();
  const sites = useSites();
  const parent = usePage(query.get('parent'));
  const siteId = parent.data?.siteId ?? query.get('site');
  const site = sites.data?.find(({ id }) => siteId === null || id === siteId);
  if (!site || (query.has('parent') && !parent.data)) {
    const isMissing = sites.isSuccess && !site;
    return (
      <NotLoaded error={isMissing ? 'There is no such site.' : (sites.error ?? parent.error)} />
    );
  }
  return <NewPageForm site={site} startParent={parent.data ?? null} />;
}

function NewPageForm(props: { site: Site; startParent: PageDetails | null }): ReactNode {
  const { site, startParent } = props;
  const router = useRouter();
  const reportToast = useReportToast();
  const [edits, setEdits] = useState<Partial<PageValues>>({});
  const slug = suggestSlug(edits.title ?? '');
  const values = { title: '', slug, parent: startParent, body: '', published: true, ...edits };
  const { parent, ...fields } = values;
  const above = [...(startParent?.ancestors ?? []), ...(parent ? [parent] : [])];
  const backHref = treeHref(
    site.id,
    above.map(({ id }) => id),
  );
  const create = useMutation({
    mutationFn: () =>
      api.post('/pages', { body: { ...fields, siteId: site.id, parentId: parent?.id } }),
    onSuccess: (created) => {
      reportToast(`Created ${created.path}`, created);
      router.push(backHref);
    },
  });
  return (
    <div className="max-w-3xl">
      <PageHeader back={{ href: backHref, label: site.name }} title="New page" />
      <PageForm
        saveLabel="Create page"
        cancelHref={backHref}
        hasChanges={Object.keys(edits).length > 0 && !create.isSuccess}
        isBusy={create.isPending || create.isSuccess}
        onSave={create.mutate}
      >
        <PageFields
          site={site}
          values={values}
          path={joinPath(parent?.path ?? site.basePath, values.slug)}
          failure={create.error}
          onChange={(more) => setEdits({ ...edits, ...more })}
        />
      </PageForm>
    </div>
  );
}
