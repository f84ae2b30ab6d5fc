'use client';

import { CopyPlus, FlaskConical, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { RuleHistory } from '@/components/history/rule-history';
import { RuleBadges } from '@/components/shared/rule-badges';
import { useCan } from '@/components/shell/actor';
import { RuleStatistics } from '@/components/statistics/rule-statistics';
import { LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, Section } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { useListAddress } from '../common/list-address';
import { DeleteButton } from './delete-button';
import { FactGroups } from './fact-groups';
import { FieldValue } from './field-value';
import { NotLoaded } from './not-loaded';
import { ProblemCallout } from './problem-callout';
import { RouteCard } from './route-card';
import { useRedirect } from './use-redirect';

export function RedirectDetail({ id }: { id: string }): ReactNode {
  const listAddress = useListAddress();
  const settings = useSettings();
  const query = useRedirect(id, 'view');
  const redirect = query.data;
  if (!redirect || !settings.data) return <NotLoaded queries={[query, settings]} />;

  return (
    <div className="max-w-5xl">
      <PageHeader
        back={{ href: listAddress, label: 'Redirects' }}
        title={`Redirect ${redirect.id}`}
        meta={<RuleBadges rule={redirect} />}
        description={redirect.description && <FieldValue rule={redirect} field="description" />}
        actions={<Actions redirect={redirect} />}
      />
      <div className="space-y-6">
        {query.isError && <Callout tone="warning">{query.error.message}</Callout>}
        <ProblemCallout redirect={redirect} />
        <RouteCard redirect={redirect} />
        <FactGroups redirect={redirect} countsHits={settings.data.countHits} />
        {settings.data.countHits && (
          <Section title="Statistics">
            <Card>
              <RuleStatistics redirect={redirect} />
            </Card>
          </Section>
        )}
        <Section title="History">
          <RuleHistory ruleId={redirect.id} />
        </Section>
      </div>
    </div>
  );
}

function Actions({ redirect }: { redirect: Redirect }): ReactNode {
  const canEdit = useCan()('edit');
  // Without their icons, the four fit one line of a phone.
  return (
    <div className="contents max-sm:[&_.lucide]:hidden">
      <LinkButton
        icon={<FlaskConical />}
        href={`/admin/redirects/test?rule=${redirect.id}`}
        prefetch={false}
      >
        Test
      </LinkButton>
      {canEdit && (
        <>
          <LinkButton icon={<CopyPlus />} href={`/admin/redirects/new?from=${redirect.id}`}>
            Duplicate
          </LinkButton>
          <DeleteButton redirect={redirect} />
          <LinkButton
            variant="primary"
            icon={<Pencil />}
            href={`/admin/redirects/${redirect.id}/edit`}
          >
            Edit
          </LinkButton>
        </>
      )}
    </div>
  );
}
