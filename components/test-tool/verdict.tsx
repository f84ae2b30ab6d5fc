'use client';

import { CircleSlash, CornerUpRight, OctagonX, Plus, Repeat, type LucideIcon } from 'lucide-react';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { STATUS_LABELS, describeStatus } from '@/components/shared/labels';
import { useActor, useCan } from '@/components/shell/actor';
import { TONE_COLOURS, type Tone } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { readableUrl } from '@/lib/core/engine';
import type { TestResult } from '@/lib/features/test-tool/schema';
import type { TestFields } from './test-fields';

interface Headline {
  icon: LucideIcon;
  tone: Tone;
  title: string;
  note: string;
}

/** What the visitor gets, at a glance. */
export function Verdict({ result, typed }: { result: TestResult; typed: TestFields }): ReactNode {
  const can = useCan();
  const { hosts } = useActor();
  const { url, location, finalUrl, hops } = result;
  const { icon: Icon, tone, title, note } = headlineOf(result);
  // A bare path makes a redirect for any host, unless a host was chosen or that is not allowed.
  const source = typed.host === '' && hosts.length === 0 ? typed.url : readableUrl(url);
  return (
    <Card role="status" aria-label="Result" className="space-y-3">
      <div className="flex flex-wrap items-center gap-3">
        <span
          className={clsx('grid size-9 shrink-0 place-items-center rounded-lg', TONE_COLOURS[tone])}
        >
          <Icon />
        </span>
        <div className="min-w-48 flex-1">
          <h2 className="text-[0.9375rem] font-semibold">{title}</h2>
          <p className="text-muted">{note}</p>
        </div>
        {hops.length === 0 && can('edit') && (
          <LinkButton
            icon={<Plus />}
            prefetch={false}
            href={`/admin/redirects/new?${new URLSearchParams({ source })}`}
          >
            Create a redirect for it
          </LinkButton>
        )}
      </div>
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-1.5 border-t pt-3">
        <AddressFact label="Asked for" url={url} />
        {location && <AddressFact label="Sent to" url={location} />}
        {location && finalUrl && finalUrl !== location && (
          <AddressFact label="Ends up at" url={finalUrl} />
        )}
      </dl>
    </Card>
  );
}

function AddressFact({ label, url }: { label: string; url: string }): ReactNode {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd className="flex items-start gap-1 font-mono text-xs/5">
        <span className="min-w-0 wrap-anywhere">{readableUrl(url)}</span>
        <CopyButton value={url} className="-my-1" />
      </dd>
    </>
  );
}

function headlineOf({ status, location, end, hops, isDeadEnd }: TestResult): Headline {
  if (end === 'loop') {
    const note = 'The redirects form a loop, or never end, so the visitor is not redirected.';
    return { icon: Repeat, tone: 'danger', title: 'This runs into a loop', note };
  }
  if (status === null) {
    const note = isDeadEnd
      ? 'The site has no such page, so the visitor gets a 404.'
      : 'The visitor gets whatever the site itself has at this address.';
    return { icon: CircleSlash, tone: 'neutral', title: 'No redirect matches', note };
  }
  const note = `${describeStatus(status)}.`;
  if (location === null) {
    return { icon: OctagonX, tone: 'neutral', title: 'The visitor gets an error page', note };
  }
  const last = hops.at(-1);
  if (end === 'status' && last) {
    const title = `Redirected, but to an error page: ${STATUS_LABELS[last.status].label} (${last.status})`;
    return { icon: OctagonX, tone: 'warning', title, note };
  }
  if (isDeadEnd) {
    const title = 'Redirected, but to a page that does not exist';
    return { icon: OctagonX, tone: 'warning', title, note };
  }
  return { icon: CornerUpRight, tone: 'success', title: 'Redirected', note };
}
