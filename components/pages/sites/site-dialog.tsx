import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { api } from '@/components/api/client';
import { useSettings } from '@/components/api/use-settings';
import { FormDialog } from '@/components/shared/form-dialog';
import { countOf } from '@/lib/base/count-of';
import type { Site } from '@/lib/core/model/content-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { defaultSiteSettings } from '@/lib/core/model/site-settings';
import type { SavedSite } from '@/lib/features/pages/schema';
import { ReviewDialog } from '../review/review-dialog';
import { useReportToast } from '../review/use-report-toast';
import { SiteFields, type SiteValues } from './site-fields';

interface SiteDialogProps {
  /** Without one, it adds a site. */
  site?: Site;
  /** The host that a new site starts with. */
  host?: string;
  onAdded?: (siteId: string) => void;
  onClose: () => void;
}

export function SiteDialog(props: SiteDialogProps): ReactNode {
  const { data: settings = DEFAULT_SETTINGS, isLoading } = useSettings();
  const { site, host = '' } = props;
  if (isLoading && !site) return null;
  const { id: _id, ...start } = site ?? {
    ...{ id: '', name: host, host, basePath: '', locale: '' },
    ...defaultSiteSettings(settings),
  };
  return <SiteForm {...props} start={start} />;
}

function SiteForm(props: SiteDialogProps & { start: SiteValues }): ReactNode {
  const { site, start, onAdded, onClose } = props;
  const reportToast = useReportToast();
  const form = useForm<SiteValues>({ defaultValues: start });
  const [move, setMove] = useState<SavedSite | null>(null);

  function send(dryRun: boolean): Promise<SavedSite> {
    const values = form.getValues();
    if (!site) return api.post('/sites', { body: values });
    const changed = Object.entries(values).filter(
      ([name, value]) => value !== start[name as keyof SiteValues],
    );
    const body: Partial<SiteValues> = Object.fromEntries(changed);
    return api.patch('/sites/{id}', { id: site.id, body, query: { dryRun } });
  }

  async function save(): Promise<void> {
    const saved = await send(false);
    reportToast(`${site ? 'Saved' : 'Added'} the site ${saved.name}`, saved, { isMove: true });
    onAdded?.(saved.id);
    onClose();
  }

  async function submit({ host, basePath }: SiteValues): Promise<void> {
    const moves = site && (host !== site.host || basePath !== site.basePath);
    const report = moves ? await send(true) : null;
    if (report && report.totals.pages > 0) setMove(report);
    else await save();
  }

  return (
    <>
      <FormDialog
        form={form}
        title={site ? 'Site settings' : 'Add a site'}
        saveLabel={site ? 'Save' : 'Add site'}
        onSave={submit}
        onClose={onClose}
      >
        <SiteFields isNew={!site} />
      </FormDialog>
      {move && (
        <ReviewDialog
          title="Move the whole site?"
          description={`${countOf(move.totals.pages, 'page or file moves', 'pages and files move')} to ${move.host}${move.basePath}.`}
          dryRun={{ data: move }}
          confirmLabel="Move site"
          onConfirm={save}
          onClose={() => setMove(null)}
        />
      )}
    </>
  );
}
