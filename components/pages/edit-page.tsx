'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { treeHref } from '@/components/shared/page-addresses';
import { useCan } from '@/components/shell/actor';
import { Callout } from '@/components/ui/callout';
import { countOf } from '@/lib/base/count-of';
import type { Site } from '@/lib/core/model/content-schema';
import { joinPath } from '@/lib/core/model/page-paths';
import type { PageChange, PageDetails } from '@/lib/features/pages/schema';
import { EditorHeader } from './editor-header';
import { NotLoaded } from './not-loaded';
import { PageFields } from './page-fields';
import { PageForm } from './page-form';
import { RemovalDialog } from './removal-dialog';
import { ReviewDialog } from './review/review-dialog';
import { useSites } from './sites/use-sites';
import { usePageEdits } from './use-page-edits';
import { usePage } from './use-pages';

export function EditPage({ id }: { id: string }): ReactNode {
  const { data: page, error } = usePage(id);
  const sites = useSites();
  const site = sites.data?.find((each) => each.id === page?.siteId);
  if (!page || !site) return <NotLoaded error={error ?? sites.error} />;
  return <Editor key={page.id} page={page} site={site} />;
}

function Editor({ page, site }: { page: PageDetails; site: Site }): ReactNode {
  const can = useCan();
  const { values, hasChanges, moves, unpublishes, edit, tryOut, save } = usePageEdits(page);
  // A change to what visitors find is only tried out here, and made once it has been reviewed.
  const submit = useMutation({
    mutationFn: () => (moves || unpublishes ? tryOut() : save().then(() => null)),
  });
  const backHref = treeHref(
    site.id,
    page.ancestors.map(({ id }) => id),
  );
  const isEditable = can('edit') && !page.external;
  const fields = (
    <PageFields
      {...{ site, page, values }}
      path={moves ? joinPath(values.parent?.path ?? site.basePath, values.slug) : page.path}
      failure={submit.error}
      disabled={!isEditable}
      onChange={edit}
    />
  );
  return (
    <div className="max-w-3xl">
      <EditorHeader
        page={page}
        back={{ href: backHref, label: site.name }}
        isEditable={isEditable}
      />
      {page.external && (
        <Callout title="An outside CMS owns this page" className="mb-4">
          It can be the target of a redirect, and is read-only here. Change it there and sync again.
        </Callout>
      )}
      {isEditable ? (
        <PageForm
          saveLabel={moves || unpublishes ? 'Review and save' : 'Save'}
          cancelHref={backHref}
          hasChanges={hasChanges}
          isBusy={submit.isPending}
          onSave={submit.mutate}
        >
          {fields}
        </PageForm>
      ) : (
        fields
      )}
      {submit.data && unpublishes && (
        <RemovalDialog
          page={page}
          verb="Unpublish"
          onTry={tryOut}
          onConfirm={save}
          onClose={submit.reset}
        />
      )}
      {submit.data && !unpublishes && (
        <ReviewDialog
          title={`Move “${page.title}”?`}
          description={describeMove(page, site, submit.data)}
          dryRun={{ data: submit.data }}
          confirmLabel={`Move ${page.kind}`}
          onConfirm={() => save()}
          onClose={submit.reset}
        />
      )}
    </div>
  );
}

function describeMove(before: PageDetails, site: Site, { page, totals }: PageChange): string {
  const below = countOf(totals.pages - 1, 'page or file', 'pages and files');
  return [
    `${before.path} becomes ${page.path}${totals.pages > 1 ? `, with ${below} below it` : ''}.`,
    before.hasChildren && !site.updateSubPages && 'On this site, sub-pages keep their addresses.',
    !site.createRedirects && 'This site makes no redirects, so the old address stops working.',
  ]
    .filter(Boolean)
    .join(' ');
}
