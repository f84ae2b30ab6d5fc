'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import {
  useId,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { useFieldControl } from './field';

interface TagInputProps {
  value: readonly string[];
  onChange: (tags: string[]) => void;
  onBlur?: () => void;
  suggestions?: readonly string[];
  placeholder?: string;
  disabled?: boolean;
  mono?: boolean;
  name?: string;
  ref?: Ref<HTMLInputElement>;
}

/** A list of short texts. Enter, a comma or leaving the input adds what was typed. */
export function TagInput({
  value,
  onChange,
  onBlur,
  suggestions = [],
  mono,
  ...props
}: TagInputProps): ReactNode {
  const [text, setText] = useState('');
  const control = useFieldControl();
  const listId = useId();

  function add(typed: string): void {
    const tags = typed
      .split(/[,\n]/)
      .map((tag) => tag.trim())
      .filter(Boolean);
    if (tags.length > 0) onChange([...new Set([...value, ...tags])]);
    setText('');
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === ',' || (event.key === 'Enter' && text !== '')) {
      event.preventDefault();
      add(text);
    } else if (event.key === 'Backspace' && text === '' && !event.repeat) {
      onChange(value.slice(0, -1));
    }
  }

  function handlePaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text');
    if (!/[,\n]/.test(pasted)) return;
    event.preventDefault();
    add(text + pasted);
  }

  return (
    <div
      className={clsx(
        'control flex flex-wrap items-center gap-1 p-1',
        mono && 'font-mono',
        props.disabled && 'bg-subtle',
        control['aria-invalid'] && 'border-danger',
      )}
    >
      {value.map((tag) => (
        <span
          key={tag}
          className="flex max-w-full items-center gap-1 rounded bg-hover px-1.5 py-0.5 text-xs"
        >
          <span className="truncate">{tag}</span>
          {!props.disabled && (
            <button
              type="button"
              aria-label={`Remove ${tag}`}
              className="-m-1 rounded p-1 text-muted hover:text-ink"
              onClick={() => onChange(value.filter((other) => other !== tag))}
            >
              <X className="size-3" />
            </button>
          )}
        </span>
      ))}
      <input
        {...control}
        {...props}
        value={text}
        list={listId}
        autoComplete="off"
        className="min-w-24 flex-1 px-1.5 outline-none placeholder:text-muted"
        onChange={(event) => setText(event.target.value)}
        onKeyDown={handleKey}
        onPaste={handlePaste}
        onBlur={() => {
          add(text);
          onBlur?.();
        }}
      />
      <datalist id={listId}>
        {suggestions
          .filter((tag) => !value.includes(tag))
          .map((tag) => (
            <option key={tag} value={tag} />
          ))}
      </datalist>
    </div>
  );
}
