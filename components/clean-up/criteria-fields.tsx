import type { ChangeEvent, ReactNode } from 'react';
import {
  CREATION_LABELS,
  INTEGRITY_LABELS,
  hostName,
  statusName,
} from '@/components/shared/labels';
import { useFacets } from '@/components/shared/use-facets';
import { Checkbox } from '@/components/ui/checkbox';
import { Disclosure } from '@/components/ui/disclosure';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { CREATION_TYPES, INTEGRITY_STATUSES, STATUSES } from '@/lib/core/engine';
import type { CriteriaText } from './criteria-text';

interface CriteriaFieldsProps {
  text: CriteriaText;
  errors: Partial<CriteriaText>;
  onChange: (changes: Partial<CriteriaText>) => void;
}

type Name = keyof CriteriaText;
type Choice = [value: string, label: string];

const RARE: Name[] = ['maxHits', 'host', 'path', 'status', 'integrity', 'expired'];
const GRID = 'grid gap-4 sm:grid-cols-3';

export function CriteriaFields({ text, errors, onChange }: CriteriaFieldsProps): ReactNode {
  const hosts = new Set([...(useFacets().data?.hosts ?? []), text.host].filter(Boolean));
  const control = (name: Name) => ({
    value: text[name],
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ [name]: event.target.value }),
  });
  const number = (name: Name, label: string, hint?: string): ReactNode => (
    <Field label={label} hint={hint} error={errors[name]}>
      <Input inputMode="numeric" placeholder={hint ? undefined : 'Any'} {...control(name)} />
    </Field>
  );
  const choice = (name: Name, label: string, choices: Choice[], any = ''): ReactNode => (
    <Field label={label} error={errors[name]}>
      <Select {...control(name)}>
        {[[any, name === 'host' ? 'Every host' : 'Any'], ...choices].map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
  const types = CREATION_TYPES.map((type): Choice => [type, CREATION_LABELS[type].label]);
  const hostChoices = [...hosts].map((host): Choice => [host, hostName(host)]);
  const statuses = STATUSES.map((status): Choice => [String(status), statusName(status)]);
  const findings = INTEGRITY_STATUSES.map((one): Choice => [one, INTEGRITY_LABELS[one].label]);

  return (
    <div className="space-y-4">
      <div className={GRID}>
        {choice('creationType', 'Origin', types, 'any')}
        {number('days', 'Days since creation', 'At least this many. 0 is any age.')}
        {number('idleDays', 'Days without a hit', 'At least this many. 0 includes those in use.')}
      </div>
      <Disclosure
        title="More criteria"
        defaultOpen={RARE.some((name) => text[name]) || text.keepChainLinks === 'false'}
      >
        <div className={GRID}>
          {choice('host', 'Host', hostChoices)}
          <Field label="Source at or below" error={errors.path}>
            <Input mono placeholder="Any path" {...control('path')} />
          </Field>
          {number('maxHits', 'Total hits, at most')}
          {choice('status', 'Status', statuses)}
          {choice('integrity', 'Health', findings)}
          {choice('expired', 'Expiry', [
            ['true', 'Expired'],
            ['false', 'Not expired'],
          ])}
        </div>
        <Checkbox
          className="mt-4"
          label="Keep redirects that a remaining one leads to"
          checked={text.keepChainLinks === 'true'}
          onChange={(event) => onChange({ keepChainLinks: String(event.target.checked) })}
        />
      </Disclosure>
    </div>
  );
}
