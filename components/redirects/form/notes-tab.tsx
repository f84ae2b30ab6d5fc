import { use, type ReactNode } from 'react';
import { useFacets } from '@/components/shared/use-facets';
import { Field } from '@/components/ui/field';
import { Textarea } from '@/components/ui/input';
import { TagInput } from '@/components/ui/tag-input';
import { FieldErrorsContext, firstError, useRuleField } from './use-rule-field';

export function NotesTab(): ReactNode {
  const description = useRuleField('description');
  const tags = useRuleField('tags');
  const tagsInUse = useFacets().data?.tags;
  const errors = use(FieldErrorsContext);
  return (
    <>
      <Field
        optional
        label={description.label}
        error={description.error}
        hint={
          description.lock ??
          'Why this redirect exists. Whoever opens it next sees this at the top.'
        }
      >
        <Textarea
          name="description"
          disabled={description.lock !== undefined}
          value={description.value}
          onChange={(event) => description.set(event.target.value)}
        />
      </Field>
      <Field
        optional
        label={tags.label}
        error={firstError(errors, ['tags'])}
        hint={tags.lock ?? 'To find redirects that belong together. Enter or a comma adds one.'}
      >
        <TagInput
          name="tags"
          disabled={tags.lock !== undefined}
          suggestions={tagsInUse}
          value={tags.value}
          onChange={tags.set}
        />
      </Field>
    </>
  );
}
