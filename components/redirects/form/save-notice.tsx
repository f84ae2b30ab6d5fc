import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { FIELD_LABELS } from '@/components/shared/labels';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Time } from '@/components/ui/time';
import type { EditableField } from '@/lib/core/model/rule-fields';
import { FieldValue } from '../detail/field-value';
import { toFormValues, type FormValues } from './form-values';
import type { Conflict } from './merge-edits';
import { useFormValues } from './use-rule-field';
import type { SaveOutcome } from './use-save';

/** Why a save did not go through, where no single field is to blame. */
export function SaveNotice({ outcome }: { outcome: SaveOutcome | null }): ReactNode {
  if (outcome === null || outcome.kind === 'saved') return null;
  if (outcome.kind === 'refused' && Object.keys(outcome.error.fields).length > 0) return null;
  return (
    <div data-save-notice role="status" tabIndex={-1} className="mb-5 scroll-mt-24 outline-none">
      {outcome.kind === 'conflict' && <ConflictNotice conflict={outcome.conflict} />}
      {outcome.kind === 'deleted' && (
        <Callout tone="warning" title="This redirect was deleted while you were editing it">
          What you typed is still here, and you can save it as a new redirect.{' '}
          {describeDropped(outcome.dropped)}
        </Callout>
      )}
      {outcome.kind === 'unknown' && (
        <Callout tone="warning" title="This may or may not have been saved">
          The server did not answer. Check your connection, then save again: that will not add the
          redirect twice.
        </Callout>
      )}
      {outcome.kind === 'refused' && (
        <Callout tone="danger" title="Not saved">
          {outcome.error.message}
        </Callout>
      )}
    </div>
  );
}

export function describeDropped(fields: EditableField[]): string {
  if (fields.length === 0) return '';
  const labels = fields.map((field) => FIELD_LABELS[field]).join(', ');
  return `Your account cannot set these, so they are back at their defaults: ${labels}.`;
}

function ConflictNotice({ conflict }: { conflict: Conflict }): ReactNode {
  const { opened, current, adopted, contested } = conflict;
  const fields = [...contested, ...adopted];
  return (
    <Callout
      tone="warning"
      title={
        <>
          Not saved yet: {current.updatedBy} changed this redirect{' '}
          <Time value={current.updatedAt} />
        </>
      }
    >
      <p>
        {fields.length === 0
          ? 'It is now as you opened it, so you can save again.'
          : 'The form now holds their changes together with yours. Check them, then save again.'}
      </p>
      {fields.length > 0 && (
        <ul className="mt-2 divide-y rounded-md border bg-surface">
          {fields.map((field) => (
            <li
              key={field}
              className="grid items-baseline gap-x-4 gap-y-1 px-3 py-2 md:grid-cols-[8rem_1fr_1fr_12rem]"
            >
              <span className="font-medium">{FIELD_LABELS[field]}</span>
              <div>
                <span className="text-muted">Was </span>
                <FieldValue rule={opened} field={field} />
              </div>
              <div>
                <span className="text-muted">Theirs </span>
                <FieldValue rule={current} field={field} />
              </div>
              <Resolution conflict={conflict} field={field} />
            </li>
          ))}
        </ul>
      )}
    </Callout>
  );
}

function Resolution({ conflict, field }: { conflict: Conflict; field: EditableField }): ReactNode {
  const { setValue } = useFormContext<FormValues>();
  const theirs = toFormValues(conflict.current)[field];
  const isTheirs = JSON.stringify(useFormValues()[field]) === JSON.stringify(theirs);
  if (isTheirs) return <span className="text-muted md:text-right">Theirs stays</span>;
  return (
    <span className="flex items-baseline gap-2 md:justify-end">
      Yours replaces it
      <Button
        size="sm"
        aria-label={`Use theirs for ${FIELD_LABELS[field]}`}
        onClick={() => setValue(field, theirs)}
      >
        Use theirs
      </Button>
    </span>
  );
}
