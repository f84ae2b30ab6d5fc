'use client';

import { useState, type ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Field } from '@/components/ui/field';
import { Input, Select, Textarea } from '@/components/ui/input';
import { useNow } from '@/components/ui/use-now';
import { DateFields } from './date-fields';
import type { TestFields } from './test-fields';

const METHODS = ['HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const OPTIONS = ['method', 'headers', 'ip', 'at', 'host'] as const;

interface VisitorOptionsProps {
  fields: TestFields;
  errors: Record<string, string>;
  onChange: (change: Partial<TestFields>) => void;
}

export function VisitorOptions({ fields, errors, onChange }: VisitorOptionsProps): ReactNode {
  const inUse = OPTIONS.filter((name) => fields[name] !== '').length;
  const [isOpen, setOpen] = useState<boolean>();
  const isInBrowser = useNow() !== null;
  return (
    <Disclosure
      title={`Date, headers and more${inUse > 0 ? ` (${inUse} set)` : ''}`}
      open={(isOpen ?? inUse > 0) || OPTIONS.some((name) => errors[name])}
      onOpenChange={setOpen}
    >
      <div className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3" onFocus={() => setOpen(true)}>
        {isInBrowser && (
          <DateFields at={fields.at} error={errors.at} onChange={(at) => onChange({ at })} />
        )}
        <Field label="Host for paths" hint="Any that answers, if empty." error={errors.host}>
          <Input
            mono
            placeholder="example.com"
            value={fields.host}
            onChange={({ target }) => onChange({ host: target.value })}
          />
        </Field>
        <Field label="Method" error={errors.method}>
          <Select
            value={fields.method}
            onChange={({ target }) => onChange({ method: target.value })}
          >
            <option value="">GET (an ordinary visit)</option>
            {[...new Set([...METHODS, fields.method])].filter(Boolean).map((method) => (
              <option key={method}>{method}</option>
            ))}
          </Select>
        </Field>
        <Field label="Visitor’s IP address" error={errors.ip}>
          <Input
            mono
            placeholder="192.0.2.1"
            value={fields.ip}
            onChange={({ target }) => onChange({ ip: target.value })}
          />
        </Field>
        <Field label="Headers" hint="One a line." error={errors.headers} className="col-span-full">
          <Textarea
            mono
            rows={2}
            placeholder={'Accept-Language: de\nCookie: plan=pro'}
            value={fields.headers}
            onChange={({ target }) => onChange({ headers: target.value })}
          />
        </Field>
      </div>
    </Disclosure>
  );
}
