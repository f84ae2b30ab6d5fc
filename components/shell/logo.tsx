import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-[0.9375rem] font-semibold tracking-tight">
      <svg viewBox="0 0 24 24" className="size-6" aria-hidden>
        <rect width="24" height="24" rx="6" className="fill-accent" />
        <path d="M10 5h2v2h4l3 3-3 3h-4v6h-2v-6H6V7h4z" className="fill-on-accent" />
      </svg>
      Waypost
    </span>
  );
}
