import { useState, type ReactNode } from 'react';
import { useSites } from '@/components/pages/sites/use-sites';
import { PageChooser } from '@/components/suggestions/page-chooser';
import { searchSitePages, type PageChoice } from '@/components/suggestions/page-search';
import { errorMessage } from '@/components/ui/error-message';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import { readableUrl } from '@/lib/core/engine';
import type { Chosen, NotFoundItem } from '@/lib/features/not-found/inbox-schema';
import type { InboxActions } from './use-inbox-actions';

interface TargetDialogProps {
  chosen: Chosen;
  /** Those of the chosen entries that are in sight. */
  items: NotFoundItem[];
  count: number;
  actions: InboxActions;
  onClose: () => void;
}

/** Sends one or many dead URLs to one page or address. */
export function TargetDialog({
  chosen,
  items,
  count,
  actions,
  onClose,
}: TargetDialogProps): ReactNode {
  const [error, setError] = useState<string | null>(null);
  const only = count === 1 ? items[0] : undefined;
  const siteId = items.find((item) => item.siteId !== null)?.siteId;
  const siteName = useSites().data?.find(({ id }) => id === siteId)?.name;

  function choose({ path, target = path }: PageChoice): void {
    if (actions.pending) return;
    actions
      .run({ action: 'redirect', ...chosen, target })
      .then(onClose, (failure: unknown) => setError(errorMessage(failure)));
  }

  return (
    <PageChooser
      allowsTyped="path-or-url"
      title={`Redirect ${only ? 'this dead URL' : countOf(count, 'dead URL')} to…`}
      description={
        only ? (
          <UrlText value={readableUrl(only.id)} />
        ) : (
          `They all get the same target${siteName ? `: a page of ${siteName}, or an address` : ''}.`
        )
      }
      candidates={only?.suggestions ?? []}
      search={siteId ? searchSitePages(siteId) : undefined}
      error={error}
      onChoose={choose}
      onClose={onClose}
    />
  );
}
