import { Asterisk, Ban, Check, CornerUpRight, Ellipsis, Eye, EyeOff } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Button, IconButton } from '@/components/ui/button';
import { Kbd } from '@/components/ui/kbd';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { readableUrl } from '@/lib/core/engine';
import { pathWithQuery } from '@/lib/core/runtime/dead-url';
import type { NotFoundItem } from '@/lib/features/not-found/inbox-schema';
import type { InboxTools } from './inbox-tools';
import { rowCommands, type RowCommands } from './row-commands';
import { idsOf } from './use-inbox-actions';
import { ROW_KEYS } from './use-inbox-keys';
import { useRefusals } from './use-refusals';

export function RowActions({ item, tools }: { item: NotFoundItem; tools: InboxTools }): ReactNode {
  const canAdminister = useCan()('administer');
  const refusals = useRefusals();
  const commands = rowCommands(item, tools);
  const { pending } = tools.actions;
  const path = readableUrl(pathWithQuery(item));
  const hasSuggestion = item.suggestions.length > 0;
  const isIgnored = item.state === 'ignored';

  // The second click of a double click would meet the row that has moved up in the meantime.
  function handleClick({ detail }: MouseEvent): void {
    if (detail <= 1) commands[hasSuggestion ? 'accept' : 'choose']();
  }

  const menuItem = (
    command: keyof RowCommands,
    icon: ReactNode,
    label: string,
    refusal: string | false | null,
  ): ReactNode => (
    <MenuItem icon={icon} disabledReason={refusal} onSelect={commands[command]}>
      <span className="flex w-48 items-center justify-between">
        {label} <Kbd>{ROW_KEYS[command].toUpperCase()}</Kbd>
      </span>
    </MenuItem>
  );

  return (
    <div className="flex items-center justify-end gap-1">
      <Button
        size="sm"
        className="w-22"
        variant={hasSuggestion ? 'secondary' : 'ghost'}
        icon={hasSuggestion && <Check className="size-3.5 text-success" />}
        aria-label={hasSuggestion ? `Accept the suggestion for ${path}` : `Redirect ${path}`}
        busy={pending && idsOf(pending).includes(item.id)}
        disabledReason={refusals.redirect}
        onClick={handleClick}
      >
        {hasSuggestion ? 'Accept' : 'Redirect…'}
      </Button>
      <Menu
        trigger={
          <IconButton label="Actions" aria-label={`Actions for ${path}`} size="sm">
            <Ellipsis />
          </IconButton>
        }
      >
        {hasSuggestion && menuItem('accept', <Check />, 'Accept the suggestion', refusals.redirect)}
        {menuItem('choose', <CornerUpRight />, 'Choose a page or URL…', refusals.redirect)}
        {menuItem('gone', <Ban />, 'Answer 410 Gone', refusals.gone)}
        <MenuSeparator />
        {isIgnored
          ? menuItem(
              'toggleIgnored',
              <Eye />,
              'Stop ignoring',
              item.ignoredByPattern && 'A pattern in the settings ignores it',
            )
          : menuItem('toggleIgnored', <EyeOff />, 'Ignore', null)}
        {canAdminister && !item.ignoredByPattern && (
          <MenuItem
            icon={<Asterisk />}
            onSelect={() => tools.openDialog({ kind: 'pattern', item })}
          >
            Ignore all like it…
          </MenuItem>
        )}
      </Menu>
    </div>
  );
}
