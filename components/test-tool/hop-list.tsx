import clsx from 'clsx';
import { Flag, Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shared/status-badge';
import { Badge } from '@/components/ui/badge';
import { Card, Section } from '@/components/ui/card';
import { parseTarget, readableUrl } from '@/lib/core/engine';
import type { TestHop, TestResult } from '@/lib/features/test-tool/schema';
import { RuleLink } from './rule-link';

const ENDINGS = {
  unmatched: 'No further redirect applies here.',
  elsewhere: 'This is another site, so the test stops here.',
  loop: 'And so on, without end.',
};

export function HopList({ result }: { result: TestResult }): ReactNode {
  const { hops, end, finalUrl } = result;
  const flattened = hops.filter(({ inAnswer }) => inAnswer).length;
  const EndIcon = end === 'loop' ? Repeat : Flag;
  return (
    <Section
      title="Step by step"
      description={
        flattened > 1 && `The visitor takes steps 1 to ${flattened} in a single redirect.`
      }
    >
      <Card>
        <ol>
          {hops.map((hop, index) => (
            <Step key={index} marker={index + 1} url={hop.url}>
              <HopDetails hop={hop} />
              {index === flattened - 1 && index < hops.length - 1 && (
                <p className="text-xs/5 text-warning">
                  The first answer stops here. The browser has to ask again for the next step.
                </p>
              )}
            </Step>
          ))}
          {end !== 'status' && (
            <Step
              marker={<EndIcon className="size-3" />}
              url={finalUrl ?? hops.at(-1)?.location ?? ''}
            >
              <p className={clsx('text-xs/5', end === 'loop' ? 'text-danger' : 'text-muted')}>
                {ENDINGS[end]}
              </p>
            </Step>
          )}
        </ol>
      </Card>
    </Section>
  );
}

function Step({
  marker,
  url,
  children,
}: {
  marker: ReactNode;
  url: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="group flex gap-3">
      <div aria-hidden className="flex flex-col items-center">
        <span className="grid size-6 place-items-center rounded-full border border-line-strong bg-subtle text-xs font-medium text-muted">
          {marker}
        </span>
        <span className="w-px flex-1 bg-line-strong group-last:hidden" />
      </div>
      <div className="min-w-0 flex-1 space-y-1 pb-4 group-last:pb-0">
        <p className="py-0.5 font-mono text-xs/5 font-medium wrap-anywhere">{readableUrl(url)}</p>
        {children}
      </div>
    </li>
  );
}

function HopDetails({ hop: { rule, status, captures } }: { hop: TestHop }): ReactNode {
  // $0 is all that matched, which says nothing unless the target uses it.
  const usesWhole = parseTarget(rule?.target ?? '').values.some(({ name }) => name === '0');
  const shown = Object.entries(captures).filter(([name]) => name !== '0' || usesWhole);
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <StatusBadge status={status} />
        {rule ? (
          <RuleLink rule={rule} />
        ) : (
          <span className="text-xs/5 text-muted">A redirect that you have no access to</span>
        )}
      </div>
      {shown.length > 0 && (
        <ul
          aria-label="Captured text"
          className="flex flex-wrap gap-x-4 gap-y-1 font-mono text-xs/5"
        >
          {shown.map(([name, text]) => (
            <li key={name} className="min-w-0 wrap-anywhere">
              <span className="text-muted">{/^\d/.test(name) ? `$${name}` : `{${name}}`} = </span>
              {text || <Badge>empty</Badge>}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
