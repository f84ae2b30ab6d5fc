import { ArrowRight, Plus, Upload, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ExampleSiteButton } from '@/components/redirects/list/empty-states';
import { useActor, useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';

const ADDRESS = 'rounded-md border bg-surface px-2.5 py-1.5 font-mono text-xs shadow-xs';

/** Stands in for the dashboard until there is a redirect. */
export function Welcome(): ReactNode {
  const canEdit = useCan()('edit');
  const { hosts, fields } = useActor();
  return (
    <div className="mx-auto flex max-w-xl flex-col items-center py-8 text-center sm:py-24">
      <div aria-hidden className="flex items-center gap-2 rounded-xl border bg-subtle p-3 sm:p-5">
        <span className={`${ADDRESS} text-muted`}>/old-page</span>
        <Badge tone="accent">
          301 <ArrowRight />
        </Badge>
        <span className={ADDRESS}>/new-page</span>
      </div>
      <h1 className="mt-8 text-2xl font-semibold tracking-tight">Welcome to Waypost</h1>
      <p className="mt-2 text-balance text-muted">
        A redirect sends visitors from an old address to a new one.{' '}
        {canEdit ? 'Once you have some' : 'Once an editor adds some'}, this screen shows which are
        used and which need care.
      </p>
      {canEdit && (
        <div className="mt-8 grid w-full gap-3 text-left sm:grid-cols-2">
          <FirstStep icon={Plus} href="/admin/redirects/new" title="Create a redirect">
            Type the old address and the new one. It works as soon as you save.
          </FirstStep>
          <FirstStep icon={Upload} href="/admin/redirects/import" title="Import a file">
            A spreadsheet, another tool’s export, or an Apache, nginx or Netlify file.
          </FirstStep>
        </div>
      )}
      {canEdit && hosts.length === 0 && fields === null && (
        <div className="mt-5">
          <ExampleSiteButton />
        </div>
      )}
    </div>
  );
}

interface FirstStepProps {
  icon: LucideIcon;
  href: string;
  title: string;
  children: ReactNode;
}

function FirstStep({ icon: Icon, href, title, children }: FirstStepProps): ReactNode {
  return (
    <Link href={href} className="rounded-lg border p-4 hover:border-line-strong hover:bg-subtle">
      <span className="grid size-8 place-items-center rounded-md bg-accent-soft text-accent-ink">
        <Icon />
      </span>
      <span className="mt-3 block font-semibold">{title}</span>
      <span className="mt-0.5 block text-muted">{children}</span>
    </Link>
  );
}
