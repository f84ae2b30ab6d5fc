import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { errorMessage } from '@/components/ui/error-message';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/file-input';
import { Input } from '@/components/ui/input';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { MAX_FILE_MEGABYTES } from '@/lib/features/pages/schema';
import { useReportToast } from './review/use-report-toast';
import { suggestFileSlug } from './suggest-slug';
import { requireUploadable } from './upload-limit';

interface Upload {
  file: File;
  slug: string;
  error?: string;
}

interface UploadDialogProps {
  site: Site;
  parent: Page | null;
  onClose: () => void;
}

export function UploadDialog({ site, parent, onClose }: UploadDialogProps): ReactNode {
  const reportToast = useReportToast();
  const [uploads, setUploads] = useState<Upload[]>([]);

  /** Files that were refused stay in the dialog, each with its reason. */
  async function sendAll(): Promise<void> {
    const refused: Upload[] = [];
    for (const { file, slug } of uploads) {
      try {
        requireUploadable(file);
        const query = { siteId: site.id, parentId: parent?.id, slug, title: file.name };
        const created = await api.post('/files', { body: file, query });
        reportToast(`Uploaded ${created.path}`, created);
      } catch (error) {
        refused.push({ file, slug, error: errorMessage(error) });
      }
    }
    setUploads(refused);
    if (refused.length === 0) onClose();
  }

  const send = useMutation({ mutationFn: sendAll });
  return (
    <Dialog
      open
      title="Upload files"
      description={`They are published below ${site.host}${parent?.path ?? site.basePath}.`}
      onOpenChange={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            busy={send.isPending}
            disabledReason={uploads.length === 0 && 'Choose a file first.'}
            onClick={() => send.mutate()}
          >
            Upload
          </Button>
        </>
      }
    >
      <fieldset disabled={send.isPending} className="min-w-0 space-y-4">
        <Field label="Files" hint={`Up to ${MAX_FILE_MEGABYTES} MB each.`}>
          <FileInput
            multiple
            onChange={(files) =>
              setUploads(files.map((file) => ({ file, slug: suggestFileSlug(file.name) })))
            }
          />
        </Field>
        {uploads.map(({ file, slug, error }, index) => (
          <Field key={index} label={`Slug of ${file.name}`} error={error} className="wrap-anywhere">
            <Input
              mono
              value={slug}
              onChange={({ target }) =>
                setUploads(uploads.with(index, { file, slug: target.value }))
              }
            />
          </Field>
        ))}
      </fieldset>
    </Dialog>
  );
}
