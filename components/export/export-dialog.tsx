'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { localSeparator } from '@/components/shared/local-separator';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog } from '@/components/ui/dialog';
import { downloadFile } from '@/components/ui/download-csv';
import { errorMessage } from '@/components/ui/error-message';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { countOf } from '@/lib/base/count-of';
import { SEPARATOR_NAMES, type Separator } from '@/lib/core/formats/common/options';
import type { ExportFormatId } from '@/lib/features/export/schema';
import type { RedirectFilter } from '@/lib/features/redirects/filter-schema';
import { OmissionList } from './omission-list';

const FORMATS: Record<ExportFormatId, { label: string; hint: string }> = {
  csv: { label: 'Spreadsheet (CSV)', hint: 'Opens in Excel. Edit it, and import it again.' },
  json: { label: 'JSON', hint: 'Every field, for scripts or for another Waypost.' },
  netlify: { label: 'Netlify', hint: 'A _redirects file for the folder that you publish.' },
  nginx: { label: 'nginx', hint: 'A file to include. Its first lines say where.' },
  apache: { label: 'Apache', hint: 'Rules for a virtual host or an .htaccess file.' },
  nextjs: { label: 'Next.js', hint: 'A JSON list for redirects() in next.config to return.' },
  cloudflare: { label: 'Cloudflare', hint: 'A CSV file for a Bulk Redirect List.' },
};

const SEPARATORS_OFFERED = [',', ';'] as const;

interface ExportDialogProps {
  filter: RedirectFilter;
  /** The list's ticked rows. None where all that match the filter are selected. */
  selectedIds: string[];
}

/** The Export button and its dialog. */
export function ExportDialog({ filter, selectedIds }: ExportDialogProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [format, setFormat] = useState<ExportFormatId>('csv');
  const [usesFilter, setUsesFilter] = useState(true);
  const [usesSelection, setUsesSelection] = useState(true);
  const [separator, setSeparator] = useState<Separator>();
  const [defaultHost, setDefaultHost] = useState('');

  const isFiltered = Object.values(filter).some((value) => value !== undefined);
  const ids = usesSelection && selectedIds.length > 0 ? selectedIds : undefined;
  const query = {
    ...(usesFilter && !ids && filter),
    format,
    ...(format === 'cloudflare' && defaultHost !== '' && { defaultHost }),
  };
  const fileQuery = { ...query, ...(format === 'csv' && { separator }) };
  const omissions = useQuery({
    queryKey: ['export', query, ids],
    queryFn: ({ signal }) => api.post('/export/omissions', { body: { ...query, ids }, signal }),
    enabled: isOpen,
    staleTime: 0,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const hostError =
    omissions.error instanceof ApiError ? omissions.error.fields.defaultHost : undefined;

  // Too many ids for a link's URL, but never more than a page of the list.
  const downloadSelected = useMutation({
    mutationFn: () => api.file('/export', { body: { ...fileQuery, ids } }),
    onSuccess(file) {
      downloadFile(file);
      setIsOpen(false);
    },
  });

  function open(): void {
    setUsesFilter(true);
    setUsesSelection(true);
    setSeparator(separator ?? localSeparator());
    downloadSelected.reset();
    setIsOpen(true);
  }

  function download(): void {
    if (ids) return downloadSelected.mutate();
    // A link lets the browser write the file to disk as it arrives, however large it is.
    const link = document.createElement('a');
    link.href = api.url('/export', { query: fileQuery });
    link.download = '';
    link.click();
    setIsOpen(false);
  }

  function findings(): ReactNode {
    if (hostError) return null;
    const error = omissions.error ?? downloadSelected.error;
    if (error) return <Callout tone="danger">{errorMessage(error)}</Callout>;
    if (omissions.isFetching || !omissions.data) return <Callout>Checking the redirects…</Callout>;
    return <OmissionList omissions={omissions.data} />;
  }

  return (
    <>
      <Button icon={<Download />} onClick={open}>
        Export
      </Button>
      <Dialog
        open={isOpen}
        onOpenChange={setIsOpen}
        title="Export redirects"
        footer={
          <>
            <Button onClick={() => setIsOpen(false)}>Cancel</Button>
            <Button
              variant="primary"
              busy={omissions.isFetching || downloadSelected.isPending}
              disabledReason={hostError}
              onClick={download}
            >
              Download
            </Button>
          </>
        }
      >
        <div className="space-y-4">
          <Field label="Format" hint={FORMATS[format].hint}>
            <Select
              value={format}
              onChange={(event) => setFormat(event.target.value as ExportFormatId)}
            >
              {Object.entries(FORMATS).map(([id, { label }]) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
          {format === 'csv' && (
            <Field label="Separator" hint="Choose Semicolon if your Excel writes decimals as 1,5.">
              <Select
                value={separator}
                onChange={(event) => setSeparator(event.target.value as Separator)}
              >
                {SEPARATORS_OFFERED.map((one) => (
                  <option key={one} value={one}>
                    {SEPARATOR_NAMES[one]}
                  </option>
                ))}
              </Select>
            </Field>
          )}
          {format === 'cloudflare' && (
            <Field
              label="Your site's host"
              hint="Cloudflare needs one for each redirect that is for any host."
              error={hostError}
            >
              <Input
                mono
                placeholder="example.com"
                value={defaultHost}
                onChange={(event) => setDefaultHost(event.target.value)}
              />
            </Field>
          )}
          {selectedIds.length > 0 && (
            <Checkbox
              label={`Only the ${countOf(selectedIds.length, 'selected redirect')}`}
              checked={usesSelection}
              onChange={(event) => setUsesSelection(event.target.checked)}
            />
          )}
          {isFiltered && !ids && (
            <Checkbox
              label="Only those that match the list's search and filters"
              checked={usesFilter}
              onChange={(event) => setUsesFilter(event.target.checked)}
            />
          )}
          <div aria-live="polite">{findings()}</div>
        </div>
      </Dialog>
    </>
  );
}
