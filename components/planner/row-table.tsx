import clsx from 'clsx';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { PageChooser } from '@/components/suggestions/page-chooser';
import type { PageSearch } from '@/components/suggestions/page-search';
import { Kbd } from '@/components/ui/kbd';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { UrlText } from '@/components/ui/url-text';
import { useHotkey } from '@/components/ui/use-hotkey';
import type { Decision, Row } from '@/lib/features/planner/schema';
import { offers, RowActions, type RowAction } from './row-actions';
import { NewUrlCell, OldUrlCell } from './row-cells';

const KEY_HINTS = {
  j: 'down',
  k: 'up',
  a: 'accept',
  p: 'pick a page',
  g: '410',
  l: 'leave out',
  u: 'take back',
};
const STACKED_CELL = 'max-md:block max-md:h-auto max-md:py-0.5';

interface RowTableProps {
  rows: Row[];
  isStale: boolean;
  showsState: boolean;
  search: PageSearch;
  /** Absent for those who may only read. */
  onDecide?: (row: Row, choice: Pick<Decision, 'action' | 'target'>) => void;
}

export function RowTable({
  rows,
  isStale,
  showsState,
  search,
  onDecide,
}: RowTableProps): ReactNode {
  const body = useRef<HTMLTableSectionElement>(null);
  const [picking, setPicking] = useState<Row | null>(null);
  const elements = (): HTMLTableRowElement[] => [...(body.current?.rows ?? [])];
  const focused = (): number => elements().findIndex((row) => row.contains(document.activeElement));

  /** The row may be about to leave this tab, and the next key is meant for its neighbour. */
  function moveOn({ id }: Row): void {
    const index = rows.findIndex((row) => row.id === id);
    (elements()[index + 1] ?? elements()[index - 1])?.focus();
  }

  function act(row: Row | undefined, action: RowAction): void {
    if (!row || !onDecide || !offers(row, action)) return;
    if (action === 'pick') return setPicking(row);
    moveOn(row);
    // By its path, so that it is the page that was on show.
    if (action === 'accept') onDecide(row, { action: 'redirect', target: row.candidates[0]?.path });
    else onDecide(row, { action });
  }

  useHotkey('j', () => elements()[focused() + 1]?.focus(), { repeats: true });
  useHotkey('k', () => elements()[focused() - 1]?.focus(), { repeats: true });
  useHotkey('a', () => act(rows[focused()], 'accept'));
  useHotkey('p', () => act(rows[focused()], 'pick'));
  useHotkey('g', () => act(rows[focused()], 'gone'));
  useHotkey('l', () => act(rows[focused()], 'leave'));
  useHotkey('u', () => act(rows[focused()], 'reset'));

  return (
    <>
      <Table label="Old URLs" className={clsx('table-fixed max-md:block', isStale && 'opacity-60')}>
        <TableHead className="max-md:hidden">
          <Th>Old URL</Th>
          <Th>New URL</Th>
          {onDecide && (
            <Th className="w-72">
              <span className="sr-only">Decision</span>
            </Th>
          )}
        </TableHead>
        <TableBody ref={body} className="max-md:block">
          {rows.map((row) => (
            <Tr
              key={row.id}
              tabIndex={-1}
              className="scroll-my-24 -outline-offset-2 max-md:block max-md:py-2"
            >
              <Td className={STACKED_CELL}>
                <OldUrlCell row={row} />
              </Td>
              <Td className={STACKED_CELL}>
                <NewUrlCell row={row} showsState={showsState} />
              </Td>
              {onDecide && (
                <Td className={STACKED_CELL}>
                  <RowActions row={row} onAct={(action) => act(row, action)} />
                </Td>
              )}
            </Tr>
          ))}
        </TableBody>
      </Table>
      {onDecide && (
        <p
          aria-hidden
          className="flex flex-wrap gap-x-4 gap-y-1 border-t px-3 py-2 text-xs text-muted max-md:hidden"
        >
          {Object.entries(KEY_HINTS).map(([key, meaning]) => (
            <span key={key}>
              <Kbd>{key}</Kbd> {meaning}
            </span>
          ))}
        </p>
      )}
      {picking && (
        <PageChooser
          allowsTyped="url"
          title="Pick the new page or a URL"
          description={<UrlText value={picking.path} />}
          candidates={picking.candidates}
          search={search}
          onClose={() => setPicking(null)}
          onChoose={({ path }) => {
            flushSync(() => setPicking(null));
            // After the closing dialog has handed the focus back.
            setTimeout(() => moveOn(picking));
            onDecide?.(picking, { action: 'redirect', target: path });
          }}
        />
      )}
    </>
  );
}
