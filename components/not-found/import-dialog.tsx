'use client';

import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { useSites } from '@/components/pages/sites/use-sites';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import { errorMessage } from '@/components/ui/error-message';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/file-input';
import { Input } from '@/components/ui/input';
import { fileTooLarge, MAX_FILE_BYTES } from '@/lib/core/formats/common/limits';
import type { DeadUrlImportReport } from '@/lib/features/not-found/import-schema';
import { ImportCounts } from './import-counts';

/** A button with its dialog. Those who may not edit see nothing. */
export function ImportDeadUrls(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  if (!useCan()('edit')) return null;
  return (
    <>
      <Button icon={<Upload />} onClick={() => setIsOpen(true)}>
        Import dead URLs
      </Button>
      {isOpen && <ImportDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}

function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const formId = useId();
  const hostsId = useId();
  const queryClient = useQueryClient();
  const hosts = new Set(useSites().data?.map((site) => site.host));
  const [file, setFile] = useState<File>();
  const [host, setHost] = useState('');
  const upload = useMutation({
    async mutationFn(body: File): Promise<DeadUrlImportReport> {
      if (body.size > MAX_FILE_BYTES) throw fileTooLarge();
      return api.post('/not-found/import', { body, query: { host: host.trim() } });
    },
    onSuccess: () => void queryClient.invalidateQueries(),
  });
  const hostError = upload.error instanceof ApiError ? upload.error.fields.host : undefined;

  function choose(chosen?: File): void {
    setFile(chosen);
    upload.reset();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (file && !upload.isPending) upload.mutate(file);
  }

  const footer = upload.data ? (
    <>
      <Button onClick={() => choose()}>Import another</Button>
      <Button key="done" variant="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  ) : (
    <>
      <Button onClick={onClose} disabledReason={upload.isPending && 'The import is under way.'}>
        Cancel
      </Button>
      <Button
        type="submit"
        form={formId}
        variant="primary"
        busy={upload.isPending}
        disabledReason={!file && 'Choose a file first.'}
      >
        Import
      </Button>
    </>
  );
  return (
    <Dialog
      open
      onOpenChange={() => upload.isPending || onClose()}
      title="Import dead URLs"
      description="They go to the inbox. No redirect is made until you accept one."
      footer={footer}
    >
      {upload.data ? (
        <ImportCounts report={upload.data} />
      ) : (
        <form id={formId} onSubmit={submit}>
          <fieldset disabled={upload.isPending} className="min-w-0 space-y-4">
            <Field
              label="File"
              hint="Search Console’s “Not found (404)” export, a Screaming Frog crawl, an access log or a list of URLs, also zipped. Where it has statuses, only 404 and 410 are taken."
            >
              <FileInput onChange={([chosen]) => choose(chosen)} />
            </Field>
            <Field
              label="Host"
              optional={!hostError}
              error={hostError}
              hint="For a file with paths only, as most access logs are."
            >
              <Input
                list={hostsId}
                placeholder="www.example.com"
                autoCapitalize="none"
                spellCheck={false}
                value={host}
                onChange={({ target }) => setHost(target.value)}
              />
              <datalist id={hostsId}>
                {[...hosts].map((name) => (
                  <option key={name} value={name} />
                ))}
              </datalist>
            </Field>
            {upload.error && !hostError && (
              <Callout tone="danger" title="The import did not finish">
                {errorMessage(upload.error)}
              </Callout>
            )}
          </fieldset>
        </form>
      )}
    </Dialog>
  );
}
