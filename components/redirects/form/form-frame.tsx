import type { ReactNode } from 'react';
import { RuleBadges } from '@/components/shared/rule-badges';
import { Button, LinkButton } from '@/components/ui/button';
import { Kbd } from '@/components/ui/kbd';
import { PageHeader } from '@/components/ui/page-header';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { useListAddress } from '../common/list-address';
import { DeleteButton } from '../detail/delete-button';

export function FormHeader({
  redirect,
  description,
}: {
  redirect: Redirect | null;
  description: string;
}): ReactNode {
  return (
    <PageHeader
      back={{ href: useListAddress(), label: 'Redirects' }}
      title={redirect ? 'Edit redirect' : 'New redirect'}
      meta={redirect && <RuleBadges rule={redirect} />}
      description={
        description.trim() && <p className="line-clamp-4 whitespace-pre-line">{description}</p>
      }
      actions={
        redirect && (
          <>
            <LinkButton href={`/admin/redirects/${redirect.id}`}>View</LinkButton>
            <DeleteButton redirect={redirect} />
          </>
        )
      }
    />
  );
}

interface FormFooterProps {
  isBusy: boolean;
  /** The rule was deleted under the editor's hands. */
  isRescue: boolean;
}

export function FormFooter({ isBusy, isRescue }: FormFooterProps): ReactNode {
  return (
    <div className="sticky bottom-0 z-10 mt-6 flex gap-2 border-t bg-surface py-3">
      <Button type="submit" variant="primary" busy={isBusy}>
        {isRescue ? 'Save as new' : 'Save'}
        <Kbd>↵</Kbd>
      </Button>
      <LinkButton href={useListAddress()}>Cancel</LinkButton>
    </div>
  );
}
