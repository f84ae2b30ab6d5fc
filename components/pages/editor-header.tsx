import { useMutation } from '@tanstack/react-query';
import { ExternalLink, Trash2, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useRef, useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { liveUrl } from '@/components/shared/page-addresses';
import { RuleLink } from '@/components/shared/rule-link';
import { Button, LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { PageHeader } from '@/components/ui/page-header';
import { Time } from '@/components/ui/time';
import type { Page } from '@/lib/core/model/content-schema';
import type { TreeItem } from '@/lib/features/pages/schema';
import { DeletePageDialog } from './delete-page-dialog';
import { PageState } from './page-marks';
import { useReportToast } from './review/use-report-toast';
import { requireUploadable } from './upload-limit';

interface EditorHeaderProps {
  page: TreeItem;
  back: { href: string; label: string };
  isEditable: boolean;
}

export function EditorHeader({ page, back, isEditable }: EditorHeaderProps): ReactNode {
  const router = useRouter();
  const [isDeleting, setDeleting] = useState(false);
  const url = liveUrl(page);
  const isStoredFile = page.kind === 'file' && !page.external;
  return (
    <>
      <PageHeader
        back={back}
        title={page.title}
        meta={<PageState page={page} />}
        description={
          <>
            {isStoredFile && `${formatNumber(Math.ceil(page.size / 1024))} KB · `}
            Changed <Time value={page.updatedAt} /> by {page.updatedBy}
          </>
        }
        actions={
          <>
            <LinkButton
              href={url ?? ''}
              target="_blank"
              rel="noreferrer"
              icon={<ExternalLink />}
              disabledReason={url === null && 'Publish it first.'}
            >
              Open live
            </LinkButton>
            {isEditable && isStoredFile && <ReplaceButton file={page} />}
            {isEditable && (
              <Button icon={<Trash2 />} onClick={() => setDeleting(true)}>
                Delete
              </Button>
            )}
          </>
        }
      />
      {page.hiddenBy && (
        <Callout tone="warning" className="mb-5" title="Visitors cannot reach this page">
          A redirect answers at {page.path}.{' '}
          {page.hiddenBy.ruleId ? (
            <RuleLink id={page.hiddenBy.ruleId}>Open the redirect</RuleLink>
          ) : (
            'It is on a host outside yours.'
          )}
        </Callout>
      )}
      {isDeleting && (
        <DeletePageDialog
          page={page}
          onDeleted={() => router.push(back.href)}
          onClose={() => setDeleting(false)}
        />
      )}
    </>
  );
}

function ReplaceButton({ file }: { file: Page }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const reportToast = useReportToast();
  const replace = useMutation({
    mutationFn: async (body: File) => {
      requireUploadable(body);
      return api.put('/files/{id}', { id: file.id, body });
    },
    onSuccess: (report) => reportToast(`Replaced ${file.path}`, report),
    onError: (error) => toastFailure('Could not replace it', error),
  });
  return (
    <>
      <Button icon={<Upload />} busy={replace.isPending} onClick={() => input.current?.click()}>
        Replace
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Replacement"
        onChange={({ target }) => {
          if (target.files?.[0]) replace.mutate(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}
