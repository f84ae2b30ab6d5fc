import { useState, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/file-input';
import { formatNumber } from '@/components/ui/format';
import { Select } from '@/components/ui/input';
import type { Site } from '@/lib/core/model/content-schema';
import type { SyncCounts } from '@/lib/features/pages/outside-schema';
import { ReviewDialog } from '../review/review-dialog';
import { useDryRun } from '../review/use-dry-run';
import { useReportToast } from '../review/use-report-toast';
import { FoomoFields } from './foomo-fields';
import { sendSync, trySync, type SyncSource } from './send-sync';

export function SyncDialog({ site, onClose }: { site: Site; onClose: () => void }): ReactNode {
  const reportToast = useReportToast();
  const [format, setFormat] = useState('sitemap');
  // Files cannot be compared, so each choice is numbered.
  const [choice, setChoice] = useState({ number: 0, source: null as SyncSource | null });
  const [force, setForce] = useState(false);
  const { source } = choice;
  const dryRun = useDryRun(['sync', choice.number], source && (() => trySync(site.id, source)));
  const lacksConsent = dryRun.data?.needsForce === true && !force;

  function choose(chosen: SyncSource | null): void {
    setChoice(({ number }) => ({ number: number + 1, source: chosen }));
    setForce(false);
  }

  async function sync(): Promise<void> {
    if (!source) return;
    const report = await sendSync(site.id, source, { force });
    reportToast(`Synced: ${describeCounts(report)}`, report, { isMove: true });
  }

  return (
    <ReviewDialog
      title="Sync from an outside CMS"
      description={`The upload becomes the whole list of synced pages on ${site.host}${site.basePath}. They are read-only here.`}
      dryRun={dryRun}
      confirmLabel="Sync pages"
      disabledReason={
        source ? lacksConsent && 'Confirm the removal first.' : 'Choose a file first.'
      }
      onConfirm={sync}
      onClose={onClose}
    >
      <Field label="What you have">
        <Select
          className="sm:w-72"
          value={format}
          onChange={({ target }) => {
            setFormat(target.value);
            choose(null);
          }}
        >
          <option value="sitemap">A sitemap or a list of URLs</option>
          <option value="foomo">foomo contentserver exports</option>
        </Select>
      </Field>
      {format === 'foomo' ? (
        <FoomoFields locale={site.locale} onChange={choose} />
      ) : (
        <Field
          label="Sitemaps or lists"
          hint="XML or one URL a line, plain or gzipped. For an index, choose all the sitemaps that it names. These files have no ids, so they cannot show that a page moved."
        >
          <FileInput
            multiple
            onChange={(files) => choose(files.length > 0 ? { sitemaps: files } : null)}
          />
        </Field>
      )}
      {dryRun.data && <p className="font-medium">Pages: {describeCounts(dryRun.data)}</p>}
      {dryRun.data?.needsForce && (
        <Callout tone="warning" title="This removes over half of the synced pages">
          <p className="mb-2">That often means that the file is incomplete, or of another site.</p>
          <Checkbox
            label="Remove them anyway"
            checked={force}
            onChange={({ target }) => setForce(target.checked)}
          />
        </Callout>
      )}
    </ReviewDialog>
  );
}

function describeCounts({ added, moved, removed }: SyncCounts): string {
  const changed = Object.entries({ added, moved, removed }).filter(([, count]) => count > 0);
  return (
    changed.map(([word, count]) => `${formatNumber(count)} ${word}`).join(', ') ||
    'none added, moved or removed'
  );
}
