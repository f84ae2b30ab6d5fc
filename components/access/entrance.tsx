import type { ReactNode } from 'react';
import { Logo } from '@/components/shell/logo';

interface EntranceProps {
  title: string;
  description?: string;
  footnote?: string;
  children: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function Entrance({ title, description, footnote, children }: EntranceProps): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col items-center gap-6 px-4 pt-[14dvh] pb-8">
      <Logo />
      <div className="w-full rounded-xl border bg-surface p-6 shadow-xs">
        <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
        <div className="mt-4">{children}</div>
      </div>
      {footnote && <p className="text-center text-xs text-balance text-muted">{footnote}</p>}
    </main>
  );
}

export function SetUpAdvice({ title }: { title: string }): ReactNode {
  return (
    <Entrance title={title}>
      <p className="text-muted">
        Open the set-up link that Waypost printed in its terminal or log. Each start prints a new
        link, and only the newest works.
      </p>
    </Entrance>
  );
}
