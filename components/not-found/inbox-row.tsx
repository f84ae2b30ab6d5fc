import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { formatNumber } from '@/components/ui/format';
import { Td, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { UrlText } from '@/components/ui/url-text';
import { readableUrl } from '@/lib/core/engine';
import { pathWithQuery } from '@/lib/core/runtime/dead-url';
import type { NotFoundItem } from '@/lib/features/not-found/inbox-schema';
import { CoverCell, SuggestionCell } from './answer-cells';
import type { InboxTools } from './inbox-tools';
import { RowActions } from './row-actions';
import { rowCommands } from './row-commands';

const CELL = 'min-w-0 @max-3xl:h-auto @max-3xl:p-0';

interface InboxRowProps {
  item: NotFoundItem;
  canAct: boolean;
  tools: InboxTools;
}

export function InboxRow({ item, canAct, tools }: InboxRowProps): ReactNode {
  const { rows, setRows } = tools.selection;
  const { [item.id]: isSelected = false, ...otherRows } = rows;
  const path = readableUrl(pathWithQuery(item));
  return (
    <Tr
      tabIndex={-1}
      data-selected={isSelected}
      className="scroll-mt-12 scroll-mb-20 grid-cols-[auto_auto_minmax(0,1fr)_auto] gap-y-1.5 px-3 py-2.5 -outline-offset-2 @max-3xl:grid"
    >
      {canAct && (
        <Td className={clsx(CELL, 'col-1 row-1 pr-0 @max-3xl:pr-3')}>
          <Checkbox
            aria-label={`Select ${path}`}
            checked={isSelected}
            onChange={() => setRows(isSelected ? otherRows : { ...rows, [item.id]: true })}
          />
        </Td>
      )}
      <Td className={clsx(CELL, 'col-[2/5] row-1')}>
        <UrlText copyable value={path} />
        <Origin item={item} namesHost={tools.shown.hosts.length > 1} />
      </Td>
      <Td numeric className={clsx(CELL, 'col-2 row-3 self-center @max-3xl:pr-3')}>
        {formatNumber(item.hits)}
        <span className="text-xs text-muted @3xl:hidden"> {item.hits === 1 ? 'hit' : 'hits'}</span>
      </Td>
      <Td className={clsx(CELL, 'col-3 row-3 self-center text-muted @max-3xl:text-xs')}>
        <Time value={item.lastSeenAt} />
        {item.firstSeenAt !== item.lastSeenAt && (
          <p className="truncate text-xs">
            first <Time value={item.firstSeenAt} />
          </p>
        )}
      </Td>
      <Td className={clsx(CELL, 'col-[2/5] row-2 @max-3xl:border-l-2 @max-3xl:pl-2.5')}>
        {item.coveredBy ? (
          <CoverCell cover={item.coveredBy} host={item.host} />
        ) : (
          <SuggestionCell item={item} onMore={canAct ? rowCommands(item, tools).choose : null} />
        )}
      </Td>
      {canAct && (
        <Td className={clsx(CELL, 'col-4 row-3 self-center pl-0')}>
          <RowActions item={item} tools={tools} />
        </Td>
      )}
    </Tr>
  );
}

/** A referrer is whatever a visitor's program claims, so it stays text. */
function Origin({ item, namesHost }: { item: NotFoundItem; namesHost: boolean }): ReactNode {
  const { host, query, referrer, onlyWithQuery } = item;
  const from = referrer && `from ${readableUrl(referrer).replace(/^https?:\/\//, '')}`;
  const remarks = [
    onlyWithQuery && !query && 'Only with a query',
    (namesHost || !from) && host,
    from,
  ];
  return (
    <p className="truncate text-xs text-muted" title={referrer ?? undefined}>
      {remarks.filter(Boolean).join(' · ')}
    </p>
  );
}
