'use client';

import clsx from 'clsx';
import { Check, ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

const PANEL =
  'overlay max-h-(--radix-dropdown-menu-content-available-height) max-w-[min(22rem,var(--radix-dropdown-menu-content-available-width))] min-w-40 overflow-y-auto p-1';

interface MenuProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content align={align} sideOffset={4} collisionPadding={8} className={PANEL}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: ReactNode;
  href?: string;
  onSelect?: () => void;
  danger?: boolean;
  disabledReason?: string | false | null;
  children: ReactNode;
}

export function MenuItem({
  icon,
  href,
  onSelect,
  danger,
  disabledReason,
  children,
}: MenuItemProps): ReactNode {
  const content = (
    <>
      {icon && <span className={clsx(!danger && 'text-muted')}>{icon}</span>}
      <span className="min-w-0">
        {children}
        {disabledReason && <span className="block text-xs">{disabledReason}</span>}
      </span>
    </>
  );
  return (
    <Radix.Item
      asChild
      disabled={Boolean(disabledReason)}
      onSelect={onSelect}
      className={clsx('menu-row', danger && 'text-danger')}
    >
      {href && !disabledReason ? (
        <Link href={href} prefetch={false}>
          {content}
        </Link>
      ) : (
        <div>{content}</div>
      )}
    </Radix.Item>
  );
}

export interface MenuOption {
  value: string;
  label: string;
}

interface MenuRadioGroupProps {
  value: string | undefined;
  options: readonly MenuOption[];
  onChange: (value: string) => void;
}

export function MenuRadioGroup({ value, options, onChange }: MenuRadioGroupProps): ReactNode {
  return (
    <Radix.RadioGroup value={value} onValueChange={onChange}>
      {options.map((option) => (
        <Radix.RadioItem key={option.value} value={option.value} className="menu-row">
          <Tickable>{option.label}</Tickable>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}

interface MenuCheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

/** Leaves the menu open, so that several can be ticked. */
export function MenuCheckbox({ checked, onChange, children }: MenuCheckboxProps): ReactNode {
  return (
    <Radix.CheckboxItem
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
      className="menu-row"
    >
      <Tickable>{children}</Tickable>
    </Radix.CheckboxItem>
  );
}

export function SubMenu({
  icon,
  label,
  children,
}: {
  icon?: ReactNode;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Radix.Sub>
      <Radix.SubTrigger className="menu-row data-[state=open]:bg-hover">
        {icon && <span className="text-muted">{icon}</span>}
        {label}
        <ChevronRight className="ml-auto size-3.5 text-muted" />
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent sideOffset={4} alignOffset={-5} collisionPadding={8} className={PANEL}>
          {children}
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Label className="px-2 py-1 text-xs font-medium text-muted">{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 border-t" />;
}

function Tickable({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <span className="min-w-0 flex-1 truncate">{children}</span>
      <span className="w-4 shrink-0 text-accent-ink">
        <Radix.ItemIndicator>
          <Check />
        </Radix.ItemIndicator>
      </span>
    </>
  );
}
