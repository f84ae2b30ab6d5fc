'use client';

import { LogOut, UserRound } from 'lucide-react';
import { signOut } from 'next-auth/react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { SIGN_IN_PATH } from '@/components/api/send-request';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { useActor } from './actor';

async function leave(): Promise<void> {
  try {
    await signOut({ redirect: false });
    // A full load, so that nothing of this person's data stays in memory.
    window.location.assign(SIGN_IN_PATH);
  } catch {
    toast.error('You are still signed in, because the server did not answer. Try again.');
  }
}

export function AccountMenu({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const { name, role } = useActor();
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          className="flex min-w-0 flex-1 items-center gap-2 rounded-md p-1.5 text-left hover:bg-hover"
        >
          <span
            aria-hidden
            className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent-ink uppercase"
          >
            {[...name][0]}
          </span>
          <span className="min-w-0 leading-4">
            <span className="sr-only">Account: </span>
            <span className="block truncate font-medium">{name}</span>
            <span className="block text-xs text-muted capitalize">{role}</span>
          </span>
        </button>
      }
    >
      <MenuItem icon={<UserRound />} href="/admin/account" onSelect={onNavigate}>
        Your account
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={<LogOut />} onSelect={() => void leave()}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
