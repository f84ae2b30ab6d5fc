import type { ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { failureTitle } from '@/components/api/failure';
import { LostAnswer } from '@/components/api/lost-answer';
import { Button, LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ruleHistoryHref } from './entry-views';

export function UndoRefusal({ error, onClose }: { error: Error; onClose: () => void }): ReactNode {
  if (error instanceof LostAnswer && error.change) return null;
  const { ruleId, context } = error instanceof ApiError ? error : ({} as Partial<ApiError>);
  const isDeleted = (context as { isDeleted?: boolean } | undefined)?.isDeleted;
  const actions = (
    <>
      {ruleId && !isDeleted && (
        <LinkButton size="sm" prefetch={false} href={`/admin/redirects/${ruleId}`}>
          Open the redirect in the way
        </LinkButton>
      )}
      {ruleId && (
        <LinkButton size="sm" prefetch={false} href={ruleHistoryHref(ruleId)}>
          See its history
        </LinkButton>
      )}
      <Button size="sm" variant="ghost" onClick={onClose}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Callout
      tone="danger"
      title={failureTitle('This could not be undone', error)}
      actions={actions}
    >
      {error.message}
    </Callout>
  );
}
