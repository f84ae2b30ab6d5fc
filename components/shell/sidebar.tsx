'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountMenu } from './account-menu';
import { useCan } from './actor';
import { NAVIGATION, currentItem } from './navigation';
import { ThemeSwitch } from './theme-switch';

export function Sidebar({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const can = useCan();
  const current = currentItem(usePathname());
  const groups = NAVIGATION.map(({ heading, items }) => ({
    heading,
    items: items.filter((item) => can(item.permission)),
  })).filter(({ items }) => items.length > 0);

  return (
    <div className="flex min-h-0 flex-1 flex-col gap-3">
      <nav aria-label="Main" className="-m-1 flex-1 space-y-5 overflow-y-auto p-1">
        {groups.map(({ heading, items }) => (
          <div key={heading ?? ''}>
            {heading && <p className="mb-1 px-2 text-xs font-medium text-muted">{heading}</p>}
            <ul className="space-y-0.5">
              {items.map((item) => (
                <li key={item.href}>
                  <Link
                    href={item.href}
                    prefetch={false}
                    onClick={onNavigate}
                    aria-current={item === current ? 'page' : undefined}
                    className={clsx(
                      'flex h-10 items-center gap-2.5 rounded-md px-2 font-medium lg:h-8',
                      item === current
                        ? 'bg-hover text-ink'
                        : 'text-muted hover:bg-hover/60 hover:text-ink',
                    )}
                  >
                    <item.icon className={clsx(item === current && 'text-accent-ink')} />
                    {item.label}
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </nav>
      <div className="flex items-center gap-1">
        <AccountMenu onNavigate={onNavigate} />
        <ThemeSwitch />
      </div>
    </div>
  );
}
