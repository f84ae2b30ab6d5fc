import type { ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import type { LeftOut, LeftOutReason } from '@/lib/features/planner/schema';

const WORDING: Record<LeftOutReason, [string, string]> = {
  asset: ['image, script or style', 'images, scripts and styles'],
  dead: ['URL that was already dead', 'URLs that were already dead'],
  otherHost: ['URL of another host', 'URLs of other hosts'],
  unreadable: ['unreadable line', 'unreadable lines'],
  newUrl: ['new URL that is dead or elsewhere', 'new URLs that are dead or elsewhere'],
};

function describe({ reason, count }: LeftOut): string {
  return countOf(count, ...WORDING[reason]);
}

export function LeftOutNote({ leftOut }: { leftOut: LeftOut[] }): ReactNode {
  if (leftOut.length === 0) return null;
  return (
    <Disclosure
      className="mt-4"
      title={`Not taken from the files: ${leftOut.map(describe).join('; ')}`}
    >
      <dl className="grid gap-4 pl-5 sm:grid-cols-2">
        {leftOut.map((entry) => (
          <div key={entry.reason} className="min-w-0">
            <dt className="font-medium">{describe(entry)}</dt>
            {entry.examples.map((example, index) => (
              <dd key={index} className="text-muted">
                <UrlText value={example} />
              </dd>
            ))}
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}
