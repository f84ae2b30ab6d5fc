import type { ReactNode } from 'react';
import { CREATION_LABELS, FIELD_LABELS, describe } from '@/components/shared/labels';
import { Card, Section } from '@/components/ui/card';
import { Time } from '@/components/ui/time';
import type { EditableField, Redirect } from '@/lib/core/model/rule-fields';
import { FieldValue } from './field-value';

/** All of a redirect's fields, grouped as the form's tabs are. */
export function FactGroups({
  redirect,
  countsHits,
}: {
  redirect: Redirect;
  countsHits: boolean;
}): ReactNode {
  const facts = (...fields: (EditableField | false)[]): ReactNode =>
    fields.map(
      (field) =>
        field && (
          <Fact key={field} label={FIELD_LABELS[field]}>
            <FieldValue rule={redirect} field={field} />
          </Fact>
        ),
    );
  const hasTarget = redirect.target !== null;
  return (
    <div className="gap-6 md:columns-2">
      <Group title="Source">
        {facts('host', 'match', 'matchQuery', 'caseSensitive', 'strictSlash')}
        {facts(redirect.match === 'pattern' && 'requirements', 'conditions', 'priority')}
      </Group>
      <Group title="Target">
        {facts('status', hasTarget && 'keepQuery', hasTarget && 'forceHttps')}
      </Group>
      <Group title="Access">{facts('enabled', 'startsAt', 'endsAt', 'protected')}</Group>
      <Group title="About">
        {facts('tags', countsHits && 'countHits')}
        <Fact label="Creation">{describe(CREATION_LABELS[redirect.creationType])}</Fact>
        <Fact label="Created">
          <Time value={redirect.createdAt} /> by {redirect.createdBy}
        </Fact>
        <Fact label="Updated">
          <Time value={redirect.updatedAt} /> by {redirect.updatedBy}
        </Fact>
      </Group>
    </div>
  );
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Section title={title} className="mb-6 break-inside-avoid last:mb-0">
      <Card flush>
        <dl className="divide-y">{children}</dl>
      </Card>
    </Section>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[2fr_3fr] gap-3 px-4 py-2">
      <dt className="text-muted">{label}</dt>
      <dd className="min-w-0 wrap-anywhere">{children}</dd>
    </div>
  );
}
