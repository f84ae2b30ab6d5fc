'use client';

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { UrlText } from '@/components/ui/url-text';
import {
  COLUMN_LABELS,
  COLUMN_ROLES,
  type ColumnRole,
  type DetectedColumn,
} from '@/lib/core/formats/common/options';

interface ColumnChoicesProps {
  columns: DetectedColumn[];
  chosen?: ColumnRole[];
  onChange(roles: ColumnRole[]): void;
}

export function ColumnChoices({ columns, chosen, onChange }: ColumnChoicesProps): ReactNode {
  const roles = columns.map(({ role }, at) => chosen?.[at] ?? role);
  /** The column that held the role takes this one's, so that one choice swaps source and target. */
  const choose = (column: number, role: ColumnRole): void => {
    const former = roles[column] ?? 'ignore';
    const isTaken = (other: ColumnRole): boolean => other === role && role !== 'ignore';
    onChange(roles.map((other, at) => (at === column ? role : isTaken(other) ? former : other)));
  };
  return (
    <ul aria-label="Columns" className="grid gap-4 border-t pt-4 sm:grid-cols-2 lg:grid-cols-4">
      {columns.map(({ name, examples }, at) => (
        <li key={at} className="min-w-0 wrap-anywhere">
          <Field label={name ? `Column “${name}”` : `Column ${at + 1}`}>
            <Select
              value={roles[at]}
              onChange={({ target }) => choose(at, target.value as ColumnRole)}
            >
              {COLUMN_ROLES.map((role) => (
                <option key={role} value={role}>
                  {COLUMN_LABELS[role]}
                </option>
              ))}
            </Select>
          </Field>
          <div className="mt-1.5 flex flex-col text-muted">
            {examples.map((example, row) => (
              <UrlText key={row} value={example} />
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
