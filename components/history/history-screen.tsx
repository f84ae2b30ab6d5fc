'use client';

import { useQuery } from '@tanstack/react-query';
import { History, SearchX, X } from 'lucide-react';
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Button, LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Select } from '@/components/ui/input';
import { PageHeader } from '@/components/ui/page-header';
import { ChangeList } from './change-list';
import { kindLook } from './kinds';

const PAGE_SIZE = 50;
const STATE = {
  rule: parseAsString.withDefault(''),
  kind: parseAsString.withDefault(''),
  person: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
};

export function HistoryScreen(): ReactNode {
  const [{ rule, kind, person, page }, setState] = useQueryStates(STATE, { history: 'push' });
  const { data: facets } = useQuery({
    queryKey: ['changes', 'facets'],
    queryFn: ({ signal }) => api.get('/changes/facets', { signal }),
  });
  const isNarrowed = Boolean(rule || kind || person) || page > 1;
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="History"
        description="Who changed what, and when. Each of these can be undone."
      />
      {(isNarrowed || facets?.kinds.length !== 0) && (
        <div className="mb-3 flex flex-wrap items-center gap-2">
          <Filter
            label="Kind of change"
            all="All changes"
            value={kind}
            values={facets?.kinds}
            labelOf={(value) => kindLook(value).label}
            onChange={(value) => void setState({ kind: value, page: null })}
          />
          <Filter
            label="Person"
            all="Everyone"
            value={person}
            values={facets?.people}
            onChange={(value) => void setState({ person: value, page: null })}
          />
          {rule && (
            <Button
              aria-label={`Remove the filter: redirect ${rule}`}
              onClick={() => void setState({ rule: null, page: null })}
            >
              <span className="max-w-40 truncate">Redirect {rule}</span>
              <X className="size-3.5 text-muted" />
            </Button>
          )}
        </div>
      )}
      <ChangeList
        query={{
          ruleId: rule || undefined,
          kind,
          person,
          page: Math.max(page, 1),
          pageSize: PAGE_SIZE,
        }}
        onPageChange={(next) => void setState({ page: next }, { scroll: true })}
        empty={
          isNarrowed ? (
            <EmptyState icon={<SearchX />} title="No change matches">
              <Button onClick={() => void setState(null)}>Show all changes</Button>
            </EmptyState>
          ) : (
            <EmptyState
              icon={<History />}
              title="No changes yet"
              description="Each edit, import and deletion will be listed here, with a way to undo it."
            >
              <LinkButton href="/admin/redirects" prefetch={false}>
                Go to the redirects
              </LinkButton>
            </EmptyState>
          )
        }
      />
    </div>
  );
}

interface FilterProps {
  label: string;
  all: string;
  value: string;
  values?: string[];
  labelOf?: (value: string) => string;
  onChange: (value: string) => void;
}

function Filter({
  label,
  all,
  value,
  values = [],
  labelOf = String,
  onChange,
}: FilterProps): ReactNode {
  return (
    <Select
      aria-label={label}
      className="w-40"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">{all}</option>
      {[...new Set([...values, value])].filter(Boolean).map((each) => (
        <option key={each} value={each}>
          {labelOf(each)}
        </option>
      ))}
    </Select>
  );
}
