'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { countOf } from '@/lib/base/count-of';
import type { Remedy } from '@/lib/core/formats/common/options';
import type { ImportOptions, ImportReport } from './import-types';

const WORDING: Record<Remedy, Record<'one' | 'many' | 'apply' | 'applied' | 'takeBack', string>> = {
  readPatterns: {
    one: 'source looks like a pattern',
    many: 'sources look like patterns',
    apply: 'Read as patterns',
    applied: 'Sources that look like patterns are read as patterns.',
    takeBack: 'Take them letter for letter',
  },
  dropFragments: {
    one: 'source holds a #',
    many: 'sources hold a #',
    apply: 'Cut off the # part',
    applied: 'The part from # on is cut off each source.',
    takeBack: 'Keep the # part',
  },
};

interface RemediesProps {
  report: ImportReport;
  options: ImportOptions;
  onChange(changed: ImportOptions): void;
}

/** The warnings that one click can mend. */
export function Remedies({ report, options, onChange }: RemediesProps): ReactNode {
  return (Object.keys(WORDING) as Remedy[]).map((remedy) => {
    const { one, many, apply, applied, takeBack } = WORDING[remedy];
    const warnings = report.warnings.filter((warning) => warning.remedy === remedy);
    const [first] = warnings;
    const isOn = options[remedy] === true;
    if (!isOn && !first) return null;
    return (
      <Callout
        key={remedy}
        tone={isOn ? 'neutral' : 'warning'}
        title={isOn ? applied : countOf(warnings.length, one, many)}
        actions={
          <Button size="sm" onClick={() => onChange({ [remedy]: !isOn })}>
            {isOn ? takeBack : apply}
          </Button>
        }
      >
        {!isOn && first && `Line ${first.line}: ${first.message}`}
      </Callout>
    );
  });
}
