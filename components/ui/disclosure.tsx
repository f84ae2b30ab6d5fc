'use client';

import { ChevronRight } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactNode } from 'react';

interface DisclosureProps {
  title: ReactNode;
  defaultOpen?: boolean;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  className?: string;
  children: ReactNode;
}

/** Folds rare options away. They stay mounted, so inputs keep their values. */
export function Disclosure({ title, children, ...props }: DisclosureProps): ReactNode {
  return (
    <Collapsible.Root {...props}>
      <Collapsible.Trigger className="group flex min-h-6 items-center gap-1 rounded text-left font-medium text-muted hover:text-ink">
        <ChevronRight className="transition-transform group-aria-expanded:rotate-90" />
        {title}
      </Collapsible.Trigger>
      <Collapsible.Content forceMount className="pt-3 data-[state=closed]:hidden">
        {children}
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
