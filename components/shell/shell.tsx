'use client';

import { Menu } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Sheet } from '@/components/ui/dialog';
import type { Actor } from '@/lib/core/model/actor';
import { ActorContext } from './actor';
import { Logo } from './logo';
import { Sidebar } from './sidebar';

export function Shell({ actor, children }: { actor: Actor; children: ReactNode }): ReactNode {
  const [isDrawerOpen, setDrawerOpen] = useState(false);
  return (
    <ActorContext value={actor}>
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-md bg-accent px-3 py-1.5 font-medium text-on-accent not-focus:-translate-y-16"
      >
        Skip to content
      </a>
      <aside className="fixed inset-y-0 left-0 hidden w-52 flex-col gap-4 border-r p-3 lg:flex">
        <div className="flex h-11 items-end px-1 pb-1">
          <Logo />
        </div>
        <Sidebar />
      </aside>
      <div className="flex min-h-dvh flex-col bg-surface lg:ml-52">
        <header className="flex h-12 items-center gap-2 border-b bg-canvas px-2 lg:hidden">
          <IconButton label="Open the menu" onClick={() => setDrawerOpen(true)}>
            <Menu />
          </IconButton>
          <Logo />
        </header>
        <main
          id="main"
          tabIndex={-1}
          className="min-w-0 flex-1 px-4 py-5 outline-none lg:px-8 lg:py-6"
        >
          {children}
        </main>
      </div>
      <Sheet side="left" title={<Logo />} open={isDrawerOpen} onOpenChange={setDrawerOpen}>
        <div className="-mx-2 flex h-full flex-col">
          <Sidebar onNavigate={() => setDrawerOpen(false)} />
        </div>
      </Sheet>
    </ActorContext>
  );
}
