'use client';

import { useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog } from '@/components/ui/dialog';
import { errorMessage } from '@/components/ui/error-message';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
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

/** The Export button and its dialog. `filter` is the list's. */
export function ExportDialog({ filter }: { filter: RedirectFilter }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [format, setFormat] = useState<ExportFormatId>('csv');
  const [usesFilter, setUsesFilter] = useState(true);
  const [defaultHost, setDefaultHost] = useState('');

  const isFiltered = Object.values(filter).some((value) => value !== undefined);
  const query = {
    ...(usesFilter && filter),
    format,
    ...(format === 'cloudflare' && { defaultHost }),
  };
  const omissions = useQuery({
    queryKey: ['export', query],
    queryFn: ({ signal }) => api.get('/export/omissions', { query, signal }),
    enabled: isOpen,
    staleTime: 0,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const hostError =
    omissions.error instanceof ApiError ? omissions.error.fields.defaultHost : undefined;

  function download(): void {
    // A link lets the browser write the file to disk as it arrives, however large it is.
    const link = document.createElement('a');
    link.href = api.url('/export', { query });
    link.download = '';
    link.click();
    setIsOpen(false);
  }

  function findings(): ReactNode {
    if (hostError) return null;
    if (omissions.isError) return <Callout tone="danger">{errorMessage(omissions.error)}</Callout>;
    if (omissions.isFetching || !omissions.data) return <Callout>Checking the redirects…</Callout>;
    return <OmissionList omissions={omissions.data} />;
  }

  return (
    <>
      <Button icon={<Download />} onClick={() => setIsOpen(true)}>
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
              busy={omissions.isFetching}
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
          {isFiltered && (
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
