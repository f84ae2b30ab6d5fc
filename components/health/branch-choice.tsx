import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { formatNumber } from '@/components/ui/format';
import type { Branch } from '@/lib/features/health/schema';
import { Way } from './way';

const MAX_SHOWN = 200;

interface BranchChoiceProps {
  branches: Branch[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

export function BranchChoice({ branches, chosen, onChange }: BranchChoiceProps): ReactNode {
  const isAll = chosen.length === branches.length;
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 font-medium">The chain branches. Which should go?</legend>
      <div className="divide-y rounded-lg border *:px-3 *:py-2">
        <Checkbox
          label={`All ${formatNumber(branches.length)} branches`}
          hint={branches.length > MAX_SHOWN && `The first ${MAX_SHOWN} are shown.`}
          checked={isAll}
          indeterminate={!isAll && chosen.length > 0}
          onChange={() => onChange(isAll ? [] : branches.map(({ id }) => id))}
        />
        {branches.slice(0, MAX_SHOWN).map(({ id, steps }) => (
          <div key={id} className="flex gap-2.5">
            <Checkbox
              aria-label={`The branch from ${steps[0]?.url}`}
              className="mt-0.5"
              checked={chosen.includes(id)}
              onChange={() => toggle(id)}
            />
            <Way steps={steps.map((step) => ({ ...step, ruleId: null }))} end="arrives" />
          </div>
        ))}
      </div>
    </fieldset>
  );
}
