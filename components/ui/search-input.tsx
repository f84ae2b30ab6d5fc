'use client';

import clsx from 'clsx';
import { Search } from 'lucide-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Input } from './input';
import { Kbd } from './kbd';
import { useHotkey } from './use-hotkey';

interface SearchInputProps {
  /** Its accessible name and its placeholder. */
  label: string;
  value: string;
  onChange: (text: string) => void;
  className?: string;
}

/** A screen's one search box. `/` reaches it; Escape empties it, then leaves it. */
export function SearchInput({ label, value, onChange, className }: SearchInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useHotkey('/', () => {
    input.current?.focus();
    input.current?.select();
  });

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Escape') return;
    if (value === '') event.currentTarget.blur();
    else onChange('');
  }

  return (
    <div className={clsx('relative flex min-w-0 items-center text-muted', className)}>
      <Search className="pointer-events-none absolute left-2.5" />
      <Input
        ref={input}
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        className="pl-8 text-ellipsis placeholder:text-sm"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={handleKey}
      />
      {value === '' && <Kbd className="pointer-events-none absolute right-2">/</Kbd>}
    </div>
  );
}
