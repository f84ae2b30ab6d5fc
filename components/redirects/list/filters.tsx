import { ListFilter, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Menu, MenuRadioGroup, SubMenu } from '@/components/ui/menu';
import type { FilterChoice } from './filter-choices';

interface FilterState<Name extends string> {
  /** Only the filters that are set. */
  filter: Partial<Record<Name, string | number | boolean>>;
  setFilter: (name: Name, text: string | null) => void;
  clearFilters: () => void;
}

interface FiltersProps<Name extends string> {
  choices: FilterChoice<Name>[];
  state: FilterState<NoInfer<Name>>;
}

interface ChoiceProps<Name extends string> {
  choice: FilterChoice<Name>;
  state: FilterState<NoInfer<Name>>;
}

export function FilterMenu<Name extends string>({ choices, state }: FiltersProps<Name>): ReactNode {
  return (
    <Menu
      align="start"
      trigger={<Button icon={<ListFilter className="text-muted" />}>Filter</Button>}
    >
      {choices
        .filter((choice) => choice.options.length > 0)
        .map((choice) => (
          <SubMenu key={choice.name} label={choice.label} icon={<choice.icon />}>
            <Options choice={choice} state={state} />
          </SubMenu>
        ))}
    </Menu>
  );
}

export function FilterChips<Name extends string>({
  choices,
  state,
}: FiltersProps<Name>): ReactNode {
  const chosen = choices.filter((choice) => choice.name in state.filter);
  if (chosen.length === 0) return null;
  return (
    <div role="group" aria-label="Filters" className="flex flex-wrap items-center gap-2">
      {chosen.map((choice) => (
        <Chip key={choice.name} choice={choice} state={state} />
      ))}
      <Button variant="ghost" size="sm" onClick={state.clearFilters}>
        Clear all
      </Button>
    </div>
  );
}

function Chip<Name extends string>({ choice, state }: ChoiceProps<Name>): ReactNode {
  const value = String(state.filter[choice.name]);
  return (
    <div className="flex h-7 max-w-full rounded-md border border-line-strong bg-subtle">
      <Menu
        align="start"
        trigger={
          <button
            type="button"
            className="flex min-w-0 items-center gap-1.5 rounded-l-md px-2 hover:bg-hover"
          >
            <choice.icon className="size-3.5 text-muted" />
            <span className="text-muted">{choice.label}</span>{' '}
            <span className="truncate font-medium">
              {choice.options.find((option) => option.value === value)?.label ?? value}
            </span>
          </button>
        }
      >
        <Options choice={choice} state={state} />
      </Menu>
      <button
        type="button"
        aria-label={`Remove the ${choice.label} filter`}
        className="rounded-r-md border-l px-1.5 text-muted hover:bg-hover hover:text-ink"
        onClick={() => state.setFilter(choice.name, null)}
      >
        <X className="size-3.5" />
      </button>
    </div>
  );
}

function Options<Name extends string>({
  choice: { name, options },
  state,
}: ChoiceProps<Name>): ReactNode {
  return (
    <MenuRadioGroup
      value={state.filter[name]?.toString()}
      options={options}
      onChange={(value) => state.setFilter(name, value)}
    />
  );
}
