'use client';

import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Time } from '@/components/ui/time';
import type { HistoryChange } from '@/lib/features/history/schema';
import { ChangeEntries } from './change-entries';
import { DifferenceList } from './difference-list';
import { labelOf, viewOf } from './entry-views';
import { kindLook } from './kinds';
import { UndoButton } from './undo-button';
import { UndoRefusal } from './undo-refusal';
import { useUndo } from './use-undo';

interface ChangeRowProps {
  change: HistoryChange;
  /** The list is about one rule, so its name needs no link and its entry is all to show. */
  isOfRule: boolean;
}

export function ChangeRow({ change, isOfRule }: ChangeRowProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const can = useCan();
  const undo = useUndo(change);
  const { icon: Icon } = kindLook(change.kind);
  const view = change.entry && viewOf(change.entry);
  const isUndone = change.revertedById !== null;
  return (
    <li aria-label={change.summary} className="flex gap-3 px-3 py-2.5 sm:px-4">
      <span className="grid size-7 shrink-0 place-items-center rounded-full border bg-subtle text-muted max-sm:hidden">
        <Icon className="size-3.5" />
      </span>
      <div className="min-w-0 flex-1 space-y-2">
        <div className="flex items-start gap-2">
          <div className="min-w-0 flex-1">
            <p className={clsx('font-medium wrap-anywhere', isUndone && 'text-muted')}>
              <Summary change={change} href={isOfRule ? null : (view?.href ?? null)} />
            </p>
            <p className="flex flex-wrap items-center gap-x-1.5 text-xs/5 text-muted">
              <span className="wrap-anywhere">{change.actorName}</span>
              <span aria-hidden>·</span>
              <Time value={change.createdAt} />
              {(view?.isWhole ?? true) && (
                <button
                  type="button"
                  aria-expanded={isOpen}
                  onClick={() => setOpen(!isOpen)}
                  className="ml-1 inline-flex items-center rounded hover:text-ink"
                >
                  Details
                  <ChevronRight className={clsx('size-3.5', isOpen && 'rotate-90')} />
                </button>
              )}
            </p>
          </div>
          {isUndone ? (
            <Badge className="mt-1 mr-1">Undone</Badge>
          ) : (
            <UndoButton change={change} busy={undo.isPending} onUndo={() => undo.mutate('all')} />
          )}
        </div>
        {change.hasAutomaticRedirects && !isUndone && !change.partial && can('edit') && (
          <Button size="sm" busy={undo.isPending} onClick={() => undo.mutate('redirects')}>
            Remove only the redirects
          </Button>
        )}
        {view && (isOpen || !view.isWhole) && <DifferenceList differences={view.differences} />}
        {!view && isOpen && <ChangeEntries changeId={change.id} />}
        {undo.error && <UndoRefusal error={undo.error} onClose={undo.reset} />}
      </div>
    </li>
  );
}

/** Sets the rule's name apart from the words around it. */
function Summary({ change, href }: { change: HistoryChange; href: string | null }): ReactNode {
  const { summary, entry } = change;
  const start = entry ? summary.indexOf(entry.label) : -1;
  if (!entry || start < 0) return summary;
  const look = 'font-mono text-xs font-normal';
  return (
    <>
      {summary.slice(0, start)}
      {href ? (
        <Link
          href={href}
          prefetch={false}
          className={clsx(look, 'underline-offset-2 hover:underline')}
        >
          {labelOf(entry)}
        </Link>
      ) : (
        <span className={look}>{labelOf(entry)}</span>
      )}
      {summary.slice(start + entry.label.length)}
    </>
  );
}
