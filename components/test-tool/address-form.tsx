'use client';

import { useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { useHotkey } from '@/components/ui/use-hotkey';
import type { TestFields } from './test-fields';
import { VisitorOptions } from './visitor-options';

interface AddressFormProps {
  /** The test whose result is shown. The form starts over from it whenever it changes. */
  tested: TestFields;
  errors: Record<string, string>;
  onSubmit: (fields: TestFields) => void;
}

export function AddressForm({ tested, errors, onSubmit }: AddressFormProps): ReactNode {
  const testedKey = JSON.stringify(tested);
  const [draft, setDraft] = useState({ testedKey, fields: tested });
  if (draft.testedKey !== testedKey) setDraft({ testedKey, fields: tested });
  const { fields } = draft;
  const change = (changed: Partial<TestFields>): void =>
    setDraft({ testedKey, fields: { ...fields, ...changed } });
  const input = useRef<HTMLInputElement>(null);
  useHotkey('/', () => input.current?.select());

  return (
    <form
      noValidate
      className="space-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ ...fields, url: fields.url.trim() });
      }}
    >
      <Field label="Address" error={errors.url}>
        <div className="flex gap-2">
          <Input
            ref={input}
            mono
            autoFocus={tested.url === ''}
            inputMode="url"
            placeholder="/old-page or example.com/old-page"
            value={fields.url}
            onChange={({ target }) => change({ url: target.value })}
          />
          <Button
            type="submit"
            variant="primary"
            disabledReason={fields.url.trim() === '' && 'Enter an address first'}
          >
            Test
          </Button>
        </div>
      </Field>
      <VisitorOptions fields={fields} errors={errors} onChange={change} />
    </form>
  );
}
